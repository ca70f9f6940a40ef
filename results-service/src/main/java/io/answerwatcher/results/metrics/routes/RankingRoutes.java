package io.answerwatcher.results.metrics.routes;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.CitedPage;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Discovery;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.figures.SearchQuery;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.selection.Parameters;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.results.web.Refusal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What a project's answers cite, search for and recommend most, and where they pass it over. */
@RestController
@RequestMapping(ProjectKey.ROUTE)
class RankingRoutes {
    /** Beyond this lies the long tail, which is what exports are for. */
    private static final int DEEPEST = 10_000;

    private final Metrics metrics;

    RankingRoutes(Metrics metrics) {
        this.metrics = metrics;
    }

    record Ranking<T>(
            @JsonUnwrapped Coverage coverage,
            int total,
            List<T> items,
            @Nullable String next) {}

    private interface Ranker<T> {
        Top<T> top(ProjectKey key, Selection selection, int limit);
    }

    @GetMapping("/sources/domains")
    Ranking<CitedDomain> domains(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return page(metrics::domains, new ProjectKey(tenant, project), query, limit);
    }

    @GetMapping("/sources/pages")
    Ranking<CitedPage> pages(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return page(metrics::pages, new ProjectKey(tenant, project), query, limit);
    }

    @GetMapping("/search-queries")
    Ranking<SearchQuery> searchQueries(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return page(metrics::searchQueries, new ProjectKey(tenant, project), query, limit);
    }

    @GetMapping("/discoveries")
    Ranking<Discovery> discoveries(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return page(metrics::discoveries, new ProjectKey(tenant, project), query, limit);
    }

    @GetMapping("/gaps")
    Ranking<Gap> gaps(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        return page(metrics::gaps, new ProjectKey(tenant, project), query, limit);
    }

    private static <T> Ranking<T> page(Ranker<T> ranker, ProjectKey key, Map<String, String> query, int limit) {
        String after = new Parameters(query).text("after");
        if (after != null && !after.matches("\\d{1,4}")) {
            throw Refusal.badField("after", "after must be the value of next in an earlier reply.");
        }
        int start = after == null ? 0 : Integer.parseInt(after);
        int end = Math.min(start + Page.checkedLimit(limit), DEEPEST);
        Top<T> top = ranker.top(key, Selection.parse(query), end);
        return new Ranking<>(
                top.coverage(),
                top.total(),
                top.items().stream().skip(start).toList(),
                end < Math.min(top.total(), DEEPEST) ? String.valueOf(end) : null);
    }
}
