package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.rollup.Ints;
import io.answerwatcher.results.metrics.rollup.Question;
import io.answerwatcher.results.metrics.rollup.Sheet;
import io.answerwatcher.results.metrics.selection.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A tally for each day, model, intent, tag or country. */
public final class Breakdown {
    private final Scope scope;
    private final Dimension dimension;
    private final Map<String, Tally> tallies = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final PerQuestion<Tally[]> byQuestion = new PerQuestion<>(question -> tallies(keys(question)));

    Breakdown(Scope scope, Dimension dimension) {
        this.scope = scope;
        this.dimension = dimension;
    }

    public static List<Slice> of(Scope scope, Dimension dimension) {
        var breakdown = new Breakdown(scope, dimension);
        scope.scan(breakdown::add);
        return breakdown.slices();
    }

    /** In the order of their keys. A slice without a selected query is left out. */
    List<Slice> slices() {
        return tallies.entrySet().stream()
                .map(slice -> new Slice(
                        slice.getKey(),
                        labels.getOrDefault(slice.getKey(), slice.getKey()),
                        slice.getValue().visibility()))
                .filter(slice -> slice.figures().coverage().queries() > 0)
                .sorted(Comparator.comparing(Slice::key))
                .toList();
    }

    /** The whole, if each answer is in one slice, as it is of days. */
    Tally sum() {
        var sum = new Tally(scope.watched());
        tallies.values().forEach(sum::addAll);
        return sum;
    }

    void add(Excerpt excerpt) {
        Sheet sheet = excerpt.sheet;
        switch (dimension) {
            case DAY -> tally(sheet.day().toString()).addAll(excerpt);
            case MODEL ->
                spread(
                        excerpt,
                        sheet.model(),
                        sheet.models().stream()
                                .map(model -> tallies(List.of(model.series())))
                                .toList());
            case INTENT, TAG, COUNTRY -> spread(excerpt, sheet.question(), byQuestion.of(sheet));
        }
    }

    private List<String> keys(Question question) {
        if (dimension == Dimension.INTENT) {
            labels.putIfAbsent(question.intentId(), question.prompt());
            return List.of(question.intentId());
        }
        if (dimension == Dimension.TAG) {
            return scope.tags(question);
        }
        return question.country() == null ? List.of() : List.of(question.country());
    }

    /** Adds each row to the tallies of its value in a column. */
    private static void spread(Excerpt excerpt, Ints column, List<Tally[]> byValue) {
        Tally[][] targets = byValue.toArray(Tally[][]::new);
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
        return tallies.computeIfAbsent(key, _ -> new Tally(scope.watched()));
    }
}
