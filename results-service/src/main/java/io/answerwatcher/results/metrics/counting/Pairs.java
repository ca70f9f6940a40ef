package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.rollup.Question;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A counter for each question and series that has a counted answer. {@code K} tells questions apart. */
final class Pairs<K, C> {
    private final Map<K, Map<String, C>> counters = new HashMap<>();
    private final Function<Question, K> identity;
    private final Function<String, C> newCounter;

    Pairs(Function<Question, K> identity, Supplier<C> newCounter) {
        this.identity = identity;
        this.newCounter = _ -> newCounter.get();
    }

    /** Hands each counted row to the action, with its pair's counter. */
    void count(Excerpt excerpt, ObjIntConsumer<C> action) {
        List<Map<String, C>> byQuestion = excerpt.sheet.questions().stream()
                .map(question -> counters.computeIfAbsent(identity.apply(question), _ -> new HashMap<>()))
                .toList();
        for (int row : excerpt.counted) {
            Map<String, C> bySeries = byQuestion.get(excerpt.sheet.question().get(row));
            action.accept(bySeries.computeIfAbsent(excerpt.model(row).series(), newCounter), row);
        }
    }

    /** By question, then by series. A question that the selection leaves out has no series. */
    Map<K, Map<String, C>> counters() {
        return counters;
    }
}
