package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.Model;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One side of a comparison: the mentions in each pair, and the model versions that answered each series. */
record Period(Coverage coverage, Map<Wording, Map<String, Pair>> pairs, Map<String, SortedSet<String>> versions) {
    /** An intent that was reworded, or moved to another country, is another question. */
    record Wording(String intentId, String prompt, @Nullable String country) {}

    static final class Pair {
        /** By the brands' places. */
        final int[] mentions;

        int answers;

        private Pair(Watched watched) {
            mentions = new int[watched.ours() + 1];
        }

        private void add(Excerpt excerpt, int row) {
            Lists named = excerpt.sheet.mentions();
            boolean ours = false;
            for (int index = named.start(row), end = named.end(row); index < end; index++) {
                int place = excerpt.place(named.item(index));
                mentions[place]++;
                ours |= excerpt.watched.isMine(place);
            }
            mentions[excerpt.watched.ours()] += ours ? 1 : 0;
            answers++;
        }
    }

    /** Scans a scope, and shows each excerpt to an onlooker too. */
    static Period of(Scope scope, Consumer<Excerpt> onlooker) {
        Pairs<Wording, Pair> pairs = new Pairs<>(
                question -> new Wording(question.intentId(), question.prompt(), question.country()),
                () -> new Pair(scope.watched()));
        Map<String, SortedSet<String>> versions = new HashMap<>();
        Coverage coverage = scope.scan(excerpt -> {
            pairs.count(excerpt, (pair, row) -> pair.add(excerpt, row));
            noteVersions(excerpt, versions);
            onlooker.accept(excerpt);
        });
        return new Period(coverage, pairs.counters(), versions);
    }

    private static void noteVersions(Excerpt excerpt, Map<String, SortedSet<String>> versions) {
        boolean[] seen = new boolean[excerpt.sheet.models().size()];
        for (int row : excerpt.counted) {
            int index = excerpt.sheet.model().get(row);
            if (!seen[index]) {
                seen[index] = true;
                Model model = excerpt.model(row);
                if (model.answeredBy() != null) {
                    versions.computeIfAbsent(model.series(), _ -> new TreeSet<>())
                            .add(model.answeredBy());
                }
            }
        }
    }

    int pairCount() {
        return pairs.values().stream().mapToInt(Map::size).sum();
    }
}
