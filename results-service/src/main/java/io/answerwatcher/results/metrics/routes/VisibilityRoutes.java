package io.answerwatcher.results.metrics.routes;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.AnswerList;
import io.answerwatcher.results.metrics.figures.Comparison;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.results.web.Paging;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Where a project's brands stand, whether they moved, and the answers behind any figure. */
@RestController
@RequestMapping(ProjectKey.ROUTE)
class VisibilityRoutes {
    private final Metrics metrics;

    VisibilityRoutes(Metrics metrics) {
        this.metrics = metrics;
    }

    @GetMapping("/visibility")
    Visibility getVisibility(ProjectKey key, Filters filters) {
        return metrics.visibility(key, filters.selection());
    }

    @GetMapping("/visibility/breakdown")
    Page<Slice> breakVisibilityDown(
            ProjectKey key, Filters filters, @RequestParam(required = false) @Nullable Dimension by, Paging paging) {
        String after = paging.start(cursor -> cursor).orElse("");
        List<Slice> slices = metrics.breakdown(key, filters.selection(), requireNonNullElse(by, Dimension.DAY));
        return paging.page(
                slices.stream()
                        .filter(slice -> slice.key().compareTo(after) > 0)
                        .toList(),
                Slice::key);
    }

    @GetMapping("/visibility/grid")
    Grid getIntentByModelGrid(ProjectKey key, Filters filters, @RequestParam(required = false) @Nullable String brand) {
        return metrics.grid(key, filters.selection(), Filters.given(brand));
    }

    @GetMapping("/visibility/change")
    Comparison compareVisibility(ProjectKey key, Filters filters, Baseline baseline) {
        Selection after = filters.selection();
        return metrics.compare(key, baseline.of(after), after);
    }

    @GetMapping("/visibility/answers")
    AnswerList listAnswersBehindFigure(ProjectKey key, Filters filters, Behind behind, Paging paging) {
        String after = paging.start(cursor -> cursor).orElse(null);
        return metrics.answers(key, filters.selection(), behind.narrowing(), after, paging.size());
    }
}
