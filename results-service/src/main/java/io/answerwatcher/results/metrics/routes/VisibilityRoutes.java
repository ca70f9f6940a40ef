package io.answerwatcher.results.metrics.routes;

import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.AnswerList;
import io.answerwatcher.results.metrics.figures.Comparison;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Narrowing;
import io.answerwatcher.results.metrics.selection.Parameters;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.results.web.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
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
    Visibility visibility(
            @PathVariable String tenant, @PathVariable String project, @RequestParam Map<String, String> query) {
        return metrics.visibility(new ProjectKey(tenant, project), Selection.parse(query));
    }

    @GetMapping("/visibility/breakdown")
    Page<Slice> breakdown(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "1000") int limit) {
        var given = new Parameters(query);
        String after = given.text("after");
        int size = Page.checkedLimit(limit);
        List<Slice> slices = metrics.breakdown(
                new ProjectKey(tenant, project), Selection.parse(query), given.word("by", Dimension.DAY));
        return Page.of(
                slices.stream()
                        .filter(slice -> after == null || slice.key().compareTo(after) > 0)
                        .toList(),
                size,
                Slice::key);
    }

    @GetMapping("/visibility/grid")
    Grid grid(@PathVariable String tenant, @PathVariable String project, @RequestParam Map<String, String> query) {
        return metrics.grid(
                new ProjectKey(tenant, project), Selection.parse(query), new Parameters(query).text("brand"));
    }

    @GetMapping("/visibility/change")
    Comparison change(
            @PathVariable String tenant, @PathVariable String project, @RequestParam Map<String, String> query) {
        Selection after = Selection.parse(query);
        return metrics.compare(new ProjectKey(tenant, project), before(after, new Parameters(query)), after);
    }

    @GetMapping("/visibility/answers")
    AnswerList answersBehind(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return metrics.answers(
                new ProjectKey(tenant, project),
                Selection.parse(query),
                Narrowing.parse(query),
                query.get("after"),
                Page.checkedLimit(limit));
    }

    /** The same filters over another run or other days; by default, over as many days just before. */
    private static Selection before(Selection after, Parameters given) {
        LocalDate from = given.date("before_from");
        LocalDate to = given.date("before_to");
        String run = given.text("before_run_id");
        if (run == null && (from == null) != (to == null)) {
            throw Refusal.badField(from == null ? "before_from" : "before_to", "Give both before_from and before_to.");
        }
        if (run == null && from == null && after.run() != null) {
            throw Refusal.badField(
                    "before_run_id", "Say what to compare the run with: before_run_id, or before_from and before_to.");
        }
        return run == null && from == null
                ? after.previous()
                : after.withDates(from, to).withRun(run);
    }
}
