package io.answerwatcher.results.display;

import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.figures.Change;
import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.Comparison;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Discovery;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the project page and the reports say about a selection.
 *
 * @param branded the intents that name one of my brands, if the selection leaves any out
 * @param comparison with as many days before; null for a selection without dates
 * @param days those with counted answers, oldest first
 */
public record Findings(
        Visibility visibility,
        @Nullable Visibility branded,
        @Nullable Comparison comparison,
        List<Slice> days,
        Grid grid,
        Top<Gap> gaps,
        Top<CitedDomain> domains,
        Top<Discovery> discoveries) {

    private static final int GAPS = 4;
    private static final int LISTED = 6;

    public static Findings of(Metrics metrics, ProjectKey key, Selection selection) {
        Visibility visibility = metrics.visibility(key, selection);
        boolean dated = selection.from() != null && selection.to() != null && selection.run() == null;
        return new Findings(
                visibility,
                visibility.brandedLeftOut() == 0 ? null : metrics.visibility(key, selection.with(Branded.ONLY)),
                dated ? metrics.compare(key, selection.previous(), selection) : null,
                metrics.breakdown(key, selection, Dimension.DAY).stream()
                        .filter(day -> day.figures().answers() > 0)
                        .toList(),
                metrics.grid(key, selection, null),
                metrics.gaps(key, selection, GAPS),
                metrics.domains(key, selection, LISTED),
                metrics.discoveries(key, selection, LISTED));
    }

    public Coverage coverage() {
        return visibility.coverage();
    }

    public @Nullable Change changeOf(String brand) {
        return comparison == null
                ? null
                : comparison.brands().stream()
                        .filter(change -> change.brand().equals(brand))
                        .findFirst()
                        .orElse(null);
    }

    /** The head of the ranking, and my brands wherever they stand. */
    public List<BrandFigures> leaders(int count) {
        List<BrandFigures> brands = visibility.brands();
        return IntStream.range(0, brands.size())
                .filter(place -> place < count || brands.get(place).isMine())
                .mapToObj(brands::get)
                .toList();
    }
}
