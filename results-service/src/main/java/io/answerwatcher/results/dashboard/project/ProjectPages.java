package io.answerwatcher.results.dashboard.project;

import io.answerwatcher.core.Json;
import io.answerwatcher.core.config.Brand;
import io.answerwatcher.results.dashboard.frame.Filters;
import io.answerwatcher.results.dashboard.frame.Heading;
import io.answerwatcher.results.dashboard.frame.Headings;
import io.answerwatcher.results.dashboard.frame.Places;
import io.answerwatcher.results.dashboard.frame.Screen;
import io.answerwatcher.results.display.Behind;
import io.answerwatcher.results.display.Periods;
import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.CitedPage;
import io.answerwatcher.results.metrics.figures.Discovery;
import io.answerwatcher.results.metrics.figures.Findings;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.figures.SearchQuery;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Parameters;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.projects.Projects;
import java.time.Clock;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** A project's overview, and the longer lists that it shows the heads of. */
@Lazy
@Controller
@RequestMapping(Places.PROJECT)
public class ProjectPages {
    private static final int LISTED = 25;
    private static final int MOST_LISTED = 1_600;

    private final Headings headings;
    private final Projects projects;
    private final Metrics metrics;
    private final Clock clock;

    ProjectPages(Headings headings, Projects projects, Metrics metrics, Clock clock) {
        this.headings = headings;
        this.projects = projects;
        this.metrics = metrics;
        this.clock = clock;
    }

    /**
     * Where the brands stand.
     *
     * @param justWatched the competitor that the visitor has just added
     */
    public record Overview(
            Heading heading,
            Filters filters,
            Behind behind,
            Findings findings,
            Dimension dimension,

            @Nullable String justWatched) {

        public String trendJson() {
            return Json.MAPPER.writeValueAsString(Trend.of(findings, behind));
        }
    }

    /** What the answers rest on. */
    public record Sources(
            Heading heading,
            Filters filters,
            Behind behind,
            Top<CitedDomain> domains,
            Top<CitedPage> pages,
            Top<SearchQuery> searches) {}

    /** Where others are recommended. */
    public record Gaps(
            Heading heading, Filters filters, Behind behind, Top<Gap> gaps, Top<Discovery> discoveries, int listed) {
        /** This page with longer lists; null at the longest. */
        public @Nullable String longer() {
            return listed >= MOST_LISTED
                    ? null
                    : filters.carriedTo(heading.at("gaps"))
                            .with("limit", listed * 4)
                            .text();
        }
    }

    @GetMapping
    View overview(ProjectKey key, @RequestParam Map<String, String> parameters) {
        Filters filters = filters(key, parameters);
        Selection selection = filters.selection();
        Dimension dimension = new Parameters(parameters).word("by", Dimension.MODEL);
        String watched = filters.config().brands().stream()
                .map(Brand::name)
                .filter(name -> name.equals(parameters.get("watched")))
                .findFirst()
                .orElse(null);
        return new Screen(
                "overview",
                new Overview(
                        headings.of(key),
                        filters,
                        Places.behind(key, selection),
                        metrics.findings(key, selection, dimension),
                        dimension,
                        watched));
    }

    @GetMapping("/sources")
    View sources(ProjectKey key, @RequestParam Map<String, String> parameters) {
        Filters filters = filters(key, parameters, "sources");
        Selection selection = filters.selection();
        return new Screen(
                "sources",
                new Sources(
                        headings.of(key),
                        filters,
                        Places.behind(key, selection),
                        metrics.domains(key, selection, LISTED),
                        metrics.pages(key, selection, LISTED),
                        metrics.searchQueries(key, selection, LISTED)));
    }

    @GetMapping("/gaps")
    View gaps(
            ProjectKey key, @RequestParam Map<String, String> parameters, @RequestParam(defaultValue = "0") int limit) {
        int listed = Math.clamp(limit, LISTED, MOST_LISTED);
        Filters filters = filters(key, parameters, "gaps");
        Selection selection = filters.selection();
        return new Screen(
                "gaps",
                new Gaps(
                        headings.of(key),
                        filters,
                        Places.behind(key, selection),
                        metrics.gaps(key, selection, listed),
                        metrics.discoveries(key, selection, listed),
                        listed));
    }

    private Filters filters(ProjectKey key, Map<String, String> parameters, String... page) {
        return new Filters(
                Places.project(key, page),
                Periods.parse(parameters, clock),
                projects.current(key).config(),
                Periods.today(clock));
    }
}
