package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.rollup.Question;
import io.answerwatcher.results.metrics.rollup.TermKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A first pass finds the widest gaps, and a second counts what is named and cited in those alone. */
public final class GapSearch {
    private final Scope scope;
    private final Map<String, GapCount> intents = new HashMap<>();
    private final PerQuestion<GapCount> counts = new PerQuestion<>(this::countOf);

    GapSearch(Scope scope) {
        this.scope = scope;
    }

    public static Top<GapCount> top(Scope scope, int limit) {
        var search = new GapSearch(scope);
        return search.widest(scope.scan(search::add), limit);
    }

    void add(Excerpt excerpt) {
        List<GapCount> byQuestion = counts.of(excerpt.sheet);
        for (int row : excerpt.counted) {
            byQuestion.get(excerpt.sheet.question().get(row)).add(excerpt, row);
        }
    }

    Top<GapCount> widest(Coverage coverage, int limit) {
        List<GapCount> gaps = intents.values().stream()
                .filter(GapCount::isGap)
                .sorted(GapCount.WIDEST_FIRST)
                .toList();
        List<GapCount> widest = gaps.stream().limit(limit).toList();
        widest.forEach(GapCount::list);
        if (!widest.isEmpty()) {
            scope.scan(this::explain);
        }
        var sources = new TermTally(TermKind.DOMAIN);
        widest.forEach(gap -> gap.rankSources(sources));
        return new Top<>(coverage, gaps.size(), widest);
    }

    private void explain(Excerpt excerpt) {
        List<GapCount> byQuestion = counts.of(excerpt.sheet);
        for (int row : excerpt.counted) {
            byQuestion.get(excerpt.sheet.question().get(row)).explain(excerpt, row);
        }
    }

    private GapCount countOf(Question question) {
        return intents.computeIfAbsent(question.intentId(), _ -> new GapCount(question, scope.watched()));
    }
}
