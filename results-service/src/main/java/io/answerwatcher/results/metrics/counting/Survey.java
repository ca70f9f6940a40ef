package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Comparison;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.rollup.TermKind;
import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Dimension;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All the counts of a project's overview, from one pass over its answers.
 *
 * @param branded the intents that name one of my brands, if the selection leaves any out
 * @param comparison null without an earlier period
 */
public record Survey(
        Visibility visibility,
        @Nullable Visibility branded,
        @Nullable Comparison comparison,
        List<Slice> days,
        List<Slice> slices,
        Grid grid,
        Top<GapCount> gaps,
        Top<TermCount> domains,
        Top<TermCount> discoveries) {
    private static final int GAPS = 4;
    private static final int LISTED = 6;

    public static Survey of(@Nullable Scope before, Scope scope, Dimension dimension) {
        var days = new Breakdown(scope, Dimension.DAY);
        var slices = new Breakdown(scope, dimension);
        var period = new Period.Count(scope.watched());
        var grid = new GridCount(scope.watched(), null);
        var gaps = new GapSearch(scope);
        var domains = new TermTally(TermKind.DOMAIN);
        var discoveries = new TermTally(TermKind.DISCOVERY);
        List<Consumer<Excerpt>> counts =
                List.of(days::add, slices::add, period::add, grid::add, gaps::add, domains::add, discoveries::add);
        Coverage coverage = scope.scan(excerpt -> counts.forEach(count -> count.accept(excerpt)));

        Visibility visibility = days.sum().visibility();
        return new Survey(
                visibility,
                visibility.brandedLeftOut() == 0 ? null : Tally.of(scope.with(Branded.ONLY)),
                before == null
                        ? null
                        : new Comparing(scope.watched(), Period.of(before), period.period(coverage)).comparison(),
                days.slices(),
                slices.slices(),
                grid.grid(coverage),
                gaps.widest(coverage, GAPS),
                domains.top(coverage, LISTED),
                discoveries.top(coverage, LISTED));
    }
}
