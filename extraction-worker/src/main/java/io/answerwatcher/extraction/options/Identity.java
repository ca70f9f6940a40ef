package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.options.Pick.Standing;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Letters;
import io.answerwatcher.extraction.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What tells one option from another.
 *
 * @param parts the telling words of each name in it: "A / B" has two
 * @param whole all of its words
 */
record Identity(Pick pick, List<List<String>> parts, String whole) {
    private static final Set<String> SAYING_NOTHING = Grammar.words("the free premium plan tier series family app");

    static Identity of(Pick pick) {
        List<List<String>> parts = split(pick.words()).stream()
                .map(part -> part.stream()
                        .filter(word -> !word.bracketed() && !SAYING_NOTHING.contains(word.lower()))
                        .map(word -> Letters.key(word.lower()))
                        .toList())
                .toList();
        return new Identity(
                pick,
                parts,
                pick.words().stream().map(word -> Letters.key(word.lower())).collect(Collectors.joining()));
    }

    /** Each of its names as a pick of its own. */
    List<Identity> names() {
        return split(pick.words()).stream()
                .map(part -> of(new Pick(part, pick.standing(), pick.list())))
                .toList();
    }

    /** Whether it heads an item of its own. */
    boolean isItem() {
        return pick.standing() == Standing.LISTED
                || pick.standing() == Standing.RELISTED
                || pick.standing() == Standing.IN_ASIDE;
    }

    private static List<List<Word>> split(List<Word> words) {
        List<List<Word>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            boolean joiner = (word.is("or") || word.is("and")) && i + 1 < words.size();
            if (!word.bracketed() && i > start && (joiner || word.gap().enumerates())) {
                parts.add(words.subList(start, i));
                start = joiner ? i + 1 : i;
            }
        }
        parts.add(words.subList(start, words.size()));
        return parts;
    }

    /** Whether this is the earlier option again. Two items of one list never are, unless they read the same. */
    boolean repeats(Identity earlier) {
        if (whole.equals(earlier.whole)) {
            return true;
        }
        if (pick.list() == earlier.pick.list() && pick.standing() == Standing.LISTED) {
            return false;
        }
        List<String> first = parts.getFirst();
        return !first.isEmpty()
                && earlier.parts.stream().anyMatch(part -> !part.isEmpty() && same(first, part, earlier));
    }

    private boolean same(List<String> later, List<String> before, Identity earlier) {
        boolean sameStart = later.getFirst().equals(before.getFirst());
        boolean loose = pick.inRecap() || pick.inProse() || earlier.pick.inProse();
        if (before.containsAll(later)) {
            return (sameStart || loose || later.size() > 1)
                    && (loose || later.size() == 1 || !isVariant(before, later));
        }
        if (later.containsAll(before)) {
            return loose || (earlier.pick.standing() == Standing.POINTED && !isVariant(later, before));
        }
        // A summary shortens names as it likes.
        return sameStart && pick.inRecap() && pick.list() != earlier.pick.list() && !earlier.pick.inProse();
    }

    private static boolean isVariant(List<String> longer, List<String> shorter) {
        return longer.size() > shorter.size()
                && longer.stream()
                        .allMatch(word -> shorter.contains(word)
                                || Grammar.VARIANTS.contains(word)
                                || word.chars().allMatch(Character::isDigit));
    }
}
