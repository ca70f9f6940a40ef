package io.answerwatcher.extraction.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a stretch of text into words. */
public final class Words {
    private static final Set<String> ABBREVIATIONS = Grammar.words("e.g i.e vs inc co sq ft qt oz st dr mr approx");

    private Words() {}

    /** At most the first {@code limit} words between {@code from} and {@code to}. */
    public static List<Word> of(String text, int from, int to, int limit) {
        List<Word> words = new ArrayList<>();
        // Punctuation inside brackets does not part the words around them.
        Gap outside = Gap.STOP;
        Gap inside = Gap.SPACE;
        int depth = 0;
        int at = from;
        while (at < to && words.size() < limit) {
            char c = text.charAt(at);
            if (Letters.isWordPart(c)) {
                int end = endOfWord(text, at, to);
                words.add(word(text, at, end, depth > 0 ? inside : outside, depth > 0));
                inside = Gap.SPACE;
                outside = depth > 0 ? outside : Gap.SPACE;
                at = end;
                continue;
            }
            if (c == '(' || c == '（' || c == '[') {
                depth++;
                inside = Gap.BRACKET;
            } else if (c == ')' || c == '）' || c == ']') {
                depth = Math.max(0, depth - 1);
            } else if (c != ' ' && depth > 0) {
                inside = inside.or(gap(text, at, words));
            } else if (c != ' ') {
                outside = outside.or(gap(text, at, words));
            }
            at++;
        }
        return words;
    }

    /** Whether the dot at {@code dot} shortens the word before it, and so ends no sentence. */
    public static boolean abbreviates(String text, int dot) {
        int start = dot;
        while (start > 0
                && dot - start < 7
                && (Character.isLetter(text.charAt(start - 1)) || isInnerDot(text, start))) {
            start--;
        }
        String word = lower(text, start, dot);
        return ABBREVIATIONS.contains(word) || (word.length() == 3 && word.charAt(1) == '.');
    }

    private static boolean isInnerDot(String text, int after) {
        return text.charAt(after - 1) == '.' && after + 1 < text.length() && text.charAt(after + 1) == '.';
    }

    private static Gap gap(String text, int at, List<Word> before) {
        return switch (text.charAt(at)) {
            case '.' -> before.isEmpty() || abbreviates(text, at) ? Gap.SPACE : Gap.STOP;
            case '!', '?', ';', '。', '！', '？', '\n' -> Gap.STOP;
            case ':', '：' -> Gap.COLON;
            case '—', '→', '|', '⇒', '➡', '=' -> Gap.DASH;
            case '-', '–' -> at + 1 < text.length() && text.charAt(at + 1) == ' ' ? Gap.DASH : Gap.SPACE;
            case ',', '、', '，' -> Gap.COMMA;
            case '/' -> Gap.SLASH;
            case '&', '+' -> Gap.AMPERSAND;
            default -> Gap.SPACE;
        };
    }

    private static int endOfWord(String text, int start, int to) {
        boolean unspaced = Letters.isUnspaced(text.charAt(start));
        int end = start + 1;
        while (end < to) {
            char c = text.charAt(end);
            boolean joins = Letters.isWordPart(c)
                    ? Letters.isUnspaced(c) == unspaced
                    : "-‑.'’&·_".indexOf(c) >= 0 && end + 1 < to && Letters.isWordPart(text.charAt(end + 1));
            if (!joins) {
                break;
            }
            end++;
        }
        while (end < to && (text.charAt(end) == '+' || text.charAt(end) == '#')) {
            end++;
        }
        return end;
    }

    private static Word word(String text, int start, int end, Gap gap, boolean bracketed) {
        boolean possessive = end - start > 2 && text.charAt(end - 1) == 's' && "'’".indexOf(text.charAt(end - 2)) >= 0;
        String lower = lower(text, start, possessive ? end - 2 : end);
        return new Word(start, end, text.substring(start, end), lower, gap, bracketed);
    }

    private static String lower(String text, int start, int end) {
        char[] letters = new char[end - start];
        for (int i = 0; i < letters.length; i++) {
            char c = text.charAt(start + i);
            letters[i] = c == '‑' ? '-' : c == '’' ? '\'' : Letters.fold(c);
        }
        return new String(letters);
    }
}
