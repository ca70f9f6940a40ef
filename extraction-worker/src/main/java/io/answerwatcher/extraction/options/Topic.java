package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a heading or label announces. */
enum Topic {
    NONE,
    /** Options. */
    OFFER,
    /** More options after the main ones. */
    FURTHER,
    /** A verdict, which after a list only repeats it. */
    RECAP,
    /** Criteria, steps, pros and cons. */
    ASIDE,
    /** Names that are not recommended: shops, or what to avoid. */
    EXCLUDED;

    private static final int SHORT = 8;

    private static final Set<String> OFFER_NOUNS = Grammar.words("""
            options option picks pick choices choice alternatives alternative contenders examples players leaders
            recommendations selections mentions""");

    private static final Set<String> OFFERING = Grammar.words("best top popular leading recommended winner");

    private static final Set<String> ADDING = Grammar.words(
            "other others also more additional another honorable honourable alternatives alternatively runner-up runners-up");

    private static final Set<String> SUMMING_UP = Grammar.words("""
            summary conclusion verdict recap recommendation recommendations suggestion final bottom takeaway takeaways
            decision comparison answer tl guide guidance""");

    private static final Set<String> DIGRESSING = Grammar.words("""
            considerations consideration factors tips tip pro-tip pro-tips criteria benefits advantages disadvantages
            pros cons strengths weaknesses drawbacks downsides limitations challenges caveats warnings disclaimer pitfalls questions trends
            checklist things features characteristics components practices integrations integrates scenarios""");

    private static final Set<String> ASKING = Grammar.words("how why what who which before choosing");

    /** These digress only as a label's last word: "Notes and documents" is a category. */
    private static final Set<String> ASPECTS = Grammar.words("""
            note notes steps setup price pricing cost costs description website compatibility specs for if case cases
            bonus consider requirements range""");

    private static final Set<String> WARNING = Grammar.words("avoid worst cautious caution beware skip retailers");

    static Topic of(List<Word> label) {
        List<String> words = label.stream()
                .filter(word -> !word.bracketed())
                .map(Word::lower)
                .collect(Collectors.toList());
        if (words.isEmpty()) {
            return NONE;
        }
        boolean sentence = words.size() > SHORT;
        if (sentence && words.stream().anyMatch(OFFER_NOUNS::contains)) {
            return offer(words);
        }
        if (words.getFirst().equals("where") || words.stream().anyMatch(WARNING::contains)) {
            return EXCLUDED;
        }
        if ((words.size() <= 3 && isAspect(words))
                || (words.size() > 2 && words.get(1).equals("notes") && ADDING.contains(words.getFirst()))) {
            return ASIDE;
        }
        return byFirstKeyword(words, sentence);
    }

    boolean offers() {
        return this == OFFER || this == FURTHER;
    }

    static boolean isOfferWord(String word) {
        return OFFER_NOUNS.contains(word) || OFFERING.contains(word) || Names.KINDS.contains(word);
    }

    static boolean adds(String word) {
        return ADDING.contains(word);
    }

    private static boolean isAspect(List<String> words) {
        boolean category = words.contains("and") || ADDING.contains(words.getFirst()) || words.contains("low");
        return ASPECTS.contains(words.getLast())
                && (!category || words.getLast().startsWith("note"));
    }

    private static Topic byFirstKeyword(List<String> words, boolean sentence) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String next = i + 1 < words.size() ? words.get(i + 1) : "";
            if (!sentence && SUMMING_UP.contains(word) && !ADDING.contains(words.getFirst())) {
                return RECAP;
            }
            if (DIGRESSING.contains(word) || (i < 2 && ASKING.contains(word))) {
                return ASIDE;
            }
            boolean offers = OFFERING.contains(word) || (!sentence && isOfferWord(word) && !word.equals("management"));
            if (offers && !DIGRESSING.contains(next)) {
                return offer(words);
            }
        }
        if (ADDING.contains(words.getFirst())) {
            return FURTHER;
        }
        return words.contains("consider") && words.stream().noneMatch(Topic::isOfferWord) ? ASIDE : NONE;
    }

    private static Topic offer(List<String> words) {
        return words.stream().anyMatch(ADDING::contains) ? FURTHER : OFFER;
    }
}
