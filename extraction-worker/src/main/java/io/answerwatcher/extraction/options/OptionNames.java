package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.List;

/** Gives an option a name that is fit to be shown as a discovered competitor. */
final class OptionNames {
    private static final int LONGEST = 120;

    private OptionNames() {}

    /** Without brackets, an article before it, or the ordinary words that trail a name. */
    static String of(List<Word> label, Scene scene) {
        List<Word> words = isKindWithExamples(label, scene) ? examples(label) : unbracketed(label);
        words = words.isEmpty() ? label : words;
        Word first = words.getFirst();
        boolean coined =
                scene.watched(first) != null || Coinage.of(first, scene).atLeast(Likeness.NAME);
        int last = words.size() - 1;
        while (last > 0
                && (words.get(last).end() - first.start() > LONGEST || (coined && isOrdinary(words.get(last))))) {
            last--;
        }
        return scene.visible().oneLine(first.start(), Math.min(words.get(last).end(), first.start() + LONGEST));
    }

    /** Whether only the brackets name anything: "Mail tools (e.g., X, Y)". */
    static boolean isKindWithExamples(List<Word> label, Scene scene) {
        Names names = new Names(scene);
        return label.getLast().bracketed()
                && !names.judge(unbracketed(label)).atLeast(Likeness.PLAIN)
                && names.judge(label) == Likeness.LIKELY;
    }

    private static List<Word> examples(List<Word> label) {
        return label.stream()
                .dropWhile(word -> !word.bracketed() || word.is("e.g"))
                .takeWhile(Word::bracketed)
                .toList();
    }

    private static List<Word> unbracketed(List<Word> label) {
        return label.stream()
                .dropWhile(word -> word.bracketed() || (word.allLower() && Grammar.QUALIFIERS.contains(word.lower())))
                .takeWhile(word -> !word.bracketed())
                .toList();
    }

    private static boolean isOrdinary(Word word) {
        return word.allLower() && word.entry().known();
    }
}
