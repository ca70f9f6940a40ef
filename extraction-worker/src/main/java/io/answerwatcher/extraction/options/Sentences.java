package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.layout.Line;
import io.answerwatcher.extraction.options.Pick.Standing;
import io.answerwatcher.extraction.words.Gap;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the names that running text puts forward: as a sentence's subject, or after a cue such as "try". */
record Sentences(Names names) {
    private static final int WORDS_READ = 2000;
    private static final int LONGEST_SENTENCE = 120;

    private static final Set<String> JUDGING = Grammar.words("""
            best top winner recommend recommended recommendation pick choice choices answer cheapest easiest safest most
            strongest favorite favourite leader leading suggest try choose go start overall default""");

    private static final Set<String> WARNING = Grammar.words("avoid worst beware cautious unlike skip");
    private static final Set<String> NEGATING = Grammar.words("not don't wouldn't can't never");
    private static final Set<String> EQUATING = Grammar.words("is are be remains");
    private static final Set<String> EXEMPLIFYING = Grammar.words("include includes including like as");
    private static final Set<String> FILLING =
            Grammar.words("the a using out either probably usually generally likely");
    private static final Set<String> HABIT = Grammar.words("you already who that they we to often");

    /** The stem of "recommend" in other languages, whose grammar is not read. */
    private static final Pattern RECOMMENDS = Pattern.compile(
            "おすすめ|お勧め|オススメ|推奨|推荐|推薦|추천|^(?:empfehl|recomiend|recomend|recommand|consigli|рекоменд|радж)");

    /** Each name of a paragraph is an option of its own. */
    List<Pick> in(Line paragraph) {
        List<Word> words = names.scene().words(paragraph.start(), paragraph.end(), WORDS_READ);
        List<Pick> picks = new ArrayList<>();
        for (int start = 0; start < words.size(); ) {
            int end = endOfSentence(words, start);
            List<Word> sentence = words.subList(start, end);
            for (List<Word> name : putForward(sentence, false)) {
                picks.add(new Pick(name, standing(sentence), paragraph.start()));
            }
            start = end;
        }
        return picks;
    }

    /** What the first sentence from {@code from} on puts forward, as one option; empty if nothing. */
    List<Word> pointedTo(List<Word> words, int from) {
        if (from >= words.size()) {
            return List.of();
        }
        List<Word> sentence = words.subList(from, endOfSentence(words, from));
        List<List<Word>> found = putForward(sentence, from > 0);
        if (found.isEmpty()) {
            return List.of();
        }
        int start = sentence.indexOf(found.getFirst().getFirst());
        return sentence.subList(
                start, Label.withEnumeration(sentence, start + found.getFirst().size(), names));
    }

    private List<List<Word>> putForward(List<Word> sentence, boolean afterLabel) {
        List<List<Word>> found = new ArrayList<>();
        int lastEnd = -1;
        for (int at = 0; at < sentence.size(); ) {
            int end = sentence.get(at).bracketed() ? at : names.endOfRun(sentence, at);
            if (end > at && Grammar.ADVISING.contains(sentence.get(at).lower()) && !isWatched(sentence.get(at))) {
                end = at;
            }
            if (end == at) {
                at++;
                continue;
            }
            int cue = skipFilling(sentence, at - 1);
            boolean cued = isCue(sentence, cue) || (lastEnd >= 0 && continuesList(sentence, lastEnd, cue, at));
            boolean labelled = followsLabel(sentence, cue, afterLabel);
            if ((cued || labelled || isSubject(sentence, cue, end) || recommendsAbroad(sentence))
                    && isName(sentence, at, end, cued)) {
                found.add(sentence.subList(at, end));
                lastEnd = end;
            }
            at = end;
        }
        return found.isEmpty() || warns(sentence) ? List.of() : found;
    }

    private boolean isName(List<Word> sentence, int start, int end, boolean cued) {
        Word first = sentence.get(start);
        Likeness likeness = names.judge(sentence.subList(start, end));
        boolean replaced = names.scene().question().replaces(sentence.subList(start, end))
                || (end < sentence.size() && sentence.get(end).lower().startsWith("alternative"));
        boolean bold = names.scene().marked(first)
                && first.capitalised()
                && !names.scene().question().has(first);
        return !replaced
                && (likeness.atLeast(Likeness.NAME)
                        || (likeness == Likeness.LIKELY && (bold || isWatched(first) || (cued && first.capitalised())))
                        || (likeness == Likeness.PLAIN && cued && bold && !Word.isAllCapitals(first.text())));
    }

    /** Whether only a colon or a dash, and at most one adjective, stands before the name. */
    private static boolean followsLabel(List<Word> sentence, int before, boolean afterLabel) {
        int at = before;
        if (at >= 0
                && !sentence.get(at + 1).gap().breaks()
                && sentence.get(at).text().matches("\\p{L}+[-‑]\\p{Ll}+")) {
            at = skipFilling(sentence, at - 1);
        }
        return at < 0 ? afterLabel : sentence.get(at + 1).gap().breaks();
    }

    private boolean isWatched(Word word) {
        return names.scene().watched(word) != null;
    }

    private static boolean isCue(List<Word> sentence, int at) {
        if (at < 0) {
            return false;
        }
        String word = sentence.get(at).lower();
        String before = at > 0 ? sentence.get(at - 1).lower() : "";
        if (Grammar.ADVISING.contains(word) || word.equals("recommends")) {
            return !HABIT.contains(before) || word.equals("recommend") || word.equals("try");
        }
        return switch (word) {
            case "with" -> before.equals("go") || before.startsWith("start") || before.equals("stick");
            case "at", "into" -> before.equals("look");
            case "want" -> before.equals("may") || before.equals("might");
            default ->
                (EQUATING.contains(word)
                                || (EXEMPLIFYING.contains(word) && (!word.equals("as") || before.equals("such"))))
                        && sentence.subList(0, at).stream()
                                .anyMatch(each -> JUDGING.contains(each.lower())
                                        || Topic.isOfferWord(each.lower())
                                        || each.is("consider"));
        };
    }

    /** The second name of "A or B", or of "A for this, B for that". */
    private static boolean continuesList(List<Word> sentence, int lastEnd, int before, int at) {
        boolean joined = before >= 0
                && (sentence.get(before).is("and") || sentence.get(before).is("or"));
        int first = joined ? before : before + 1;
        boolean comma = sentence.get(Math.min(first, at)).gap() == Gap.COMMA;
        boolean qualified = lastEnd < first
                && (sentence.get(lastEnd).is("for") || sentence.get(lastEnd).is("if"));
        return (joined || comma) && (first == lastEnd || qualified);
    }

    private boolean isSubject(List<Word> sentence, int before, int end) {
        Word lead = before < 0 ? null : sentence.get(before);
        boolean opensClause = lead == null
                || (sentence.get(before + 1).gap() == Gap.COMMA && (lead.allLower() || before == 0 || lead.bracketed()))
                || (before > 0 && (lead.is("while") || lead.is("whereas") || lead.is("but")))
                || (lead.is("and")
                        && lead.gap() == Gap.COMMA
                        && sentence.get(before - 1).allLower());
        if (!opensClause) {
            return false;
        }
        int after = Label.withEnumeration(sentence, end, names);
        if (after == sentence.size() || sentence.get(after).gap().breaks()) {
            return lead == null;
        }
        for (int i = after; i < Math.min(sentence.size(), after + 2); i++) {
            Word word = sentence.get(i);
            if (Grammar.isPredicate(word)
                    || (lead == null && word.allLower() && !word.entry().known())) {
                return true;
            }
        }
        return false;
    }

    private static boolean recommendsAbroad(List<Word> sentence) {
        return sentence.stream()
                .anyMatch(word -> !word.entry().known()
                        && RECOMMENDS.matcher(word.lower()).find());
    }

    private static boolean warns(List<Word> sentence) {
        for (int i = 0; i < sentence.size(); i++) {
            Word word = sentence.get(i);
            String before = i > 0 ? sentence.get(i - 1).lower() : "";
            if ((WARNING.contains(word.lower()) && !before.equals("to") && !word.bracketed())
                    || (word.lower().startsWith("recommend") && NEGATING.contains(before))) {
                return true;
            }
        }
        return false;
    }

    private static Standing standing(List<Word> sentence) {
        if (sentence.stream().anyMatch(word -> Topic.adds(word.lower()) && !word.is("more"))) {
            return Standing.ADDED;
        }
        return sentence.stream().anyMatch(word -> JUDGING.contains(word.lower()))
                ? Standing.VERDICT
                : Standing.DISCUSSED;
    }

    private static int skipFilling(List<Word> sentence, int from) {
        int at = from;
        while (at >= 0 && FILLING.contains(sentence.get(at).lower())) {
            at--;
        }
        return at;
    }

    private static int endOfSentence(List<Word> words, int start) {
        int end = start + 1;
        while (end < words.size()
                && end - start < LONGEST_SENTENCE
                && (words.get(end).bracketed() || words.get(end).gap() != Gap.STOP)) {
            end++;
        }
        return end;
    }
}
