package io.answerwatcher.extraction.text;

import java.util.regex.Pattern;

/** Tells a link that credits a source from one that is part of what the answer says. */
final class SourceLabels {
    private static final int REACH = 24;
    private static final Pattern DOMAIN = Pattern.compile("[a-z0-9-]{1,63}(?:\\.[a-z0-9-]{1,63}){1,5}(?:/\\S*)?");
    private static final Pattern AFTER_CREDIT = Pattern.compile("(?i)(?:according to|\\bper|sources?:)[ ,]*$");
    private static final Pattern IN_BRACKETS = Pattern.compile("[(（][ ,;]*$");
    private static final Pattern AFTER_SENTENCE = Pattern.compile("[\\p{L})%][.!?。][ ,]*$");
    private static final Pattern AT_LINE_START = Pattern.compile("\\n *$");
    private static final Pattern AT_HEAD = Pattern.compile("(?:\\n *(?:[-*+•#]+|\\d+[.)])?|\\|) *$");
    private static final Pattern ENDS_LINE = Pattern.compile(" *(?:\\r|\\n|$|,? ?\\[)");
    private static final Pattern GOES_ON = Pattern.compile(" ?[:|]| [-–—]| \\p{Ll}");
    private static final Pattern HEADLINE = Pattern.compile("\\||(?: \\S+){4}| \\S+ \\p{Ll}");

    private SourceLabels() {}

    /** Judges the label that starts at {@code bracket} on the page, of a link that ends at {@code end} in the answer. */
    static boolean isOne(String label, Page page, int bracket, String answer, int end) {
        String before = (bracket <= REACH ? "\n" : "") + page.text(Math.max(0, bracket - REACH), bracket);
        String after = answer.substring(end, Math.min(answer.length(), end + REACH));
        if (page.styled(VisibleText.STRONG)) {
            return false;
        }
        if (label.isBlank() || AFTER_CREDIT.matcher(before).find()) {
            return true;
        }
        if (DOMAIN.matcher(label).matches()) {
            // A brand may be named as its domain is.
            return !(AT_HEAD.matcher(before).find() && GOES_ON.matcher(after).lookingAt());
        }
        if (IN_BRACKETS.matcher(before).find()) {
            return after.startsWith(")") || after.startsWith("）") || after.startsWith(",") || after.startsWith(";");
        }
        return ENDS_LINE.matcher(after).lookingAt()
                && (AFTER_SENTENCE.matcher(before).find()
                        || (AT_LINE_START.matcher(before).find()
                                && HEADLINE.matcher(label).find()));
    }
}
