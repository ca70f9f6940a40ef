package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import io.answerwatcher.extraction.words.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the prompt asks about.
 *
 * @param replaced the words of X in "alternatives to X", "X alternatives" and "instead of X"
 */
record Question(Set<String> stems, Set<String> replaced) {
    private static final int WORDS_READ = 200;
    private static final int LONGEST_NAME = 3;
    private static final Set<String> REPLACING = Grammar.words("alternative alternatives replacement instead similar");

    static Question of(String prompt) {
        List<Word> words = Words.of(prompt, 0, prompt.length(), WORDS_READ);
        Set<String> stems = new HashSet<>();
        Set<String> replaced = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            stems.add(stem(words.get(i)));
            if (REPLACING.contains(words.get(i).lower())) {
                boolean follows = i + 1 < words.size()
                        && (words.get(i + 1).is("to") || words.get(i + 1).is("of"));
                List<Word> name = follows
                        ? words.subList(i + 2, words.size())
                        : words.subList(0, i).reversed();
                name.stream()
                        .dropWhile(word -> word.is("the"))
                        .limit(LONGEST_NAME)
                        .takeWhile(word -> !Grammar.isSmall(word.lower()))
                        .forEach(word -> replaced.add(word.lower()));
            }
        }
        return new Question(stems, replaced);
    }

    boolean has(Word word) {
        return stems.contains(stem(word));
    }

    /** Whether the prompt names this in order to find something else. */
    boolean replaces(List<Word> name) {
        return !replaced.isEmpty()
                && name.stream().allMatch(word -> word.bracketed() || replaced.contains(word.lower()));
    }

    private static String stem(Word word) {
        String lower = word.lower();
        return lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower;
    }
}
