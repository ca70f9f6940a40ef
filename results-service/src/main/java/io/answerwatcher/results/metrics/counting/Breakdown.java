package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.rollup.Ints;
import io.answerwatcher.results.metrics.rollup.Question;
import io.answerwatcher.results.metrics.selection.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A tally for each day, model, intent, tag or country. */
public final class Breakdown {
    private final Watched watched;
    private final Map<String, Tally> tallies = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    private Breakdown(Watched watched) {
        this.watched = watched;
    }

    /** In the order of their keys. A slice without a selected query is left out. */
    public static List<Slice> of(Scope scope, Dimension dimension) {
        var breakdown = new Breakdown(scope.watched());
        scope.scan(excerpt -> breakdown.add(excerpt, dimension));
        return breakdown.tallies.entrySet().stream()
                .map(slice -> new Slice(
                        slice.getKey(),
                        breakdown.labels.getOrDefault(slice.getKey(), slice.getKey()),
                        slice.getValue().visibility()))
                .filter(slice -> slice.figures().coverage().queries() > 0)
                .sorted(Comparator.comparing(Slice::key))
                .toList();
    }

    private void add(Excerpt excerpt, Dimension dimension) {
        switch (dimension) {
            case DAY -> tally(excerpt.sheet.day().toString()).addAll(excerpt);
            case MODEL ->
                spread(excerpt, excerpt.sheet.model(), excerpt.sheet.models(), model -> List.of(model.series()));
            case INTENT ->
                byQuestion(excerpt, question -> {
                    labels.putIfAbsent(question.intentId(), question.prompt());
                    return List.of(question.intentId());
                });
            case TAG -> byQuestion(excerpt, excerpt::tags);
            case COUNTRY ->
                byQuestion(excerpt, question -> question.country() == null ? List.of() : List.of(question.country()));
        }
    }

    private void byQuestion(Excerpt excerpt, Function<Question, List<String>> keys) {
        spread(excerpt, excerpt.sheet.question(), excerpt.sheet.questions(), keys);
    }

    /** Finds the tallies once for each value of a column, then adds each row to those of its value. */
    private <T> void spread(Excerpt excerpt, Ints column, List<T> values, Function<T, List<String>> keys) {
        Tally[][] targets = new Tally[values.size()][];
        for (int value = 0; value < targets.length; value++) {
            targets[value] = tallies(keys.apply(values.get(value)));
        }
        for (int row : excerpt.counted) {
            for (Tally tally : targets[column.get(row)]) {
                tally.addCounted(excerpt, row);
            }
        }
        for (int row : excerpt.uncounted) {
            for (Tally tally : targets[column.get(row)]) {
                tally.addUncounted(excerpt, row);
            }
        }
        for (int row : excerpt.brandedLeftOut) {
            for (Tally tally : targets[column.get(row)]) {
                tally.addBrandedLeftOut();
            }
        }
    }

    private Tally[] tallies(List<String> keys) {
        List<String> distinct = keys.size() < 2 ? keys : List.copyOf(Set.copyOf(keys));
        Tally[] found = new Tally[distinct.size()];
        Arrays.setAll(found, index -> tally(distinct.get(index)));
        return found;
    }

    private Tally tally(String key) {
        return tallies.computeIfAbsent(key, _ -> new Tally(watched));
    }
}
