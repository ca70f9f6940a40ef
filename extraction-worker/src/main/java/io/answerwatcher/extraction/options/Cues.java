package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.options.Pick.Standing;
import io.answerwatcher.extraction.words.Entry;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words by which a sentence recommends, or warns. */
final class Cues {
    private static final Set<String> JUDGING = Grammar.words("""
            best top winner recommend recommended recommendation pick choice choices answer cheapest easiest safest most
            strongest favorite favourite leader leading suggest try choose go start overall default""");

    private static final Set<String> WARNING = Grammar.words("avoid worst beware cautious  skip");
    private static final Set<String> NEGATING = Grammar.words("not don't wouldn't can't never");
    private static final Set<String> REPORTING = Grammar.words("recommends suggests lists names picks favors");
    private static final Set<String> EQUATING = Grammar.words("is are be remains");
    private static final Set<String> EXEMPLIFYING = Grammar.words("include includes including like as");
    private static final Set<String> COMPARING = Grammar.words("to than without unlike premium expensive pricier");
    private static final int COMPARISON_REACH = 4;
    private static final Set<String> FILLING =
            Grammar.words("the a using out either probably usually generally likely");
    private static final Set<String> HABIT = Grammar.words("you already who that they we to often");

    /** The stem of "recommend" in other languages, whose grammar is not read. */
    private static final Pattern RECOMMENDS = Pattern.compile(
            "おすすめ|お勧め|オススメ|推奨|推荐|推薦|추천|^(?:empfehl|recomiend|recomend|recommand|consigli|рекоменд|рад[жи]|порад|совету)");

    private Cues() {}

    /** Whether the word at {@code at} puts forward the name that follows it. */
    static boolean isCue(List<Word> sentence, int at) {
        if (at < 0) {
            return false;
        }
        String word = sentence.get(at).lower();
        String before = at > 0 ? sentence.get(at - 1).lower() : "";
        if (Grammar.ADVISING.contains(word) || REPORTING.contains(word)) {
            return !HABIT.contains(before) || word.equals("recommend") || word.equals("try");
        }
        return switch (word) {
            case "with" -> before.equals("go") || before.startsWith("start") || before.equals("stick");
            case "at", "into" -> before.equals("look");
            case "want" -> before.equals("may") || before.equals("might");
            default ->
                (EQUATING.contains(word) || givesExamples(sentence, at))
                        && sentence.subList(0, at).stream()
                                .anyMatch(each -> JUDGING.contains(each.lower())
                                        || Topic.isOfferWord(each.lower())
                                        || each.is("consider")
                                        || each.is("there"));
        };
    }

    static boolean recommendsAbroad(List<Word> sentence, Scene scene) {
        return sentence.stream()
                .anyMatch(word -> (!word.latin() || !scene.english())
                        && RECOMMENDS.matcher(word.lower()).find());
    }

    /** Examples of what is being put forward, and not of what that is compared with. */
    private static boolean givesExamples(List<Word> sentence, int at) {
        String word = sentence.get(at).lower();
        if (!EXEMPLIFYING.contains(word)
                || (word.equals("as") && (at == 0 || !sentence.get(at - 1).is("such")))) {
            return false;
        }
        return sentence.subList(Math.max(0, at - COMPARISON_REACH), at).stream()
                .noneMatch(each -> COMPARING.contains(each.lower()) || (each.is("with") && !advises(sentence, at)));
    }

    private static boolean advises(List<Word> sentence, int before) {
        return sentence.subList(0, before).stream().anyMatch(word -> Grammar.ADVISING.contains(word.lower()));
    }

    static boolean warns(List<Word> sentence) {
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

    /** Mere examples are no verdict, unless the sentence advises them. */
    static Standing standing(List<Word> sentence, int cue, Scene scene) {
        if (cue >= 0 && (sentence.get(cue).is("like") || sentence.get(cue).is("as")) && !advises(sentence, cue)) {
            return Standing.DISCUSSED;
        }
        if (sentence.stream().anyMatch(word -> Topic.adds(word.lower()) && !word.is("more"))) {
            return Standing.ADDED;
        }
        return sentence.stream().anyMatch(word -> JUDGING.contains(word.lower())) || recommendsAbroad(sentence, scene)
                ? Standing.VERDICT
                : Standing.DISCUSSED;
    }

    /** A word that may open a sentence before a comma: "Finally", "Second". */
    static boolean isConnective(Word word) {
        return word.entry().canBe(Entry.Part.ADVERB) || word.is("second") || word.is("third");
    }

    static int skipFilling(List<Word> sentence, int from) {
        int at = from;
        while (at >= 0 && FILLING.contains(sentence.get(at).lower())) {
            at--;
        }
        return at;
    }
}
