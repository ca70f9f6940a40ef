package io.answerwatcher.results.dashboard.clients;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.answerwatcher.results.access.Caller;
import io.answerwatcher.results.access.Needs;
import io.answerwatcher.results.access.Role;
import io.answerwatcher.results.dashboard.costs.Spending;
import io.answerwatcher.results.dashboard.costs.Spendings;
import io.answerwatcher.results.dashboard.frame.Heading;
import io.answerwatcher.results.dashboard.frame.Headings;
import io.answerwatcher.results.dashboard.frame.Places;
import io.answerwatcher.results.dashboard.frame.Screen;
import io.answerwatcher.results.dashboard.runs.RecentRuns;
import io.answerwatcher.results.display.Periods;
import io.answerwatcher.results.display.Plot;
import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.Glance;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.runs.RunSummary;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** All clients at a glance. */
@Lazy
@Controller
public class ClientPages {
    private static final int PER_PAGE = 24;

    private final Headings headings;
    private final Metrics metrics;
    private final Spendings spendings;
    private final RecentRuns runs;
    private final Clock clock;

    ClientPages(Headings headings, Metrics metrics, Spendings spendings, RecentRuns runs, Clock clock) {
        this.headings = headings;
        this.metrics = metrics;
        this.spendings = spendings;
        this.runs = runs;
        this.clock = clock;
    }

    /** One project. */
    public record Card(
            Heading heading,
            Glance glance,
            Spending spending,
            @Nullable RunSummary lastRun) {
        public List<Plot.Point> trend() {
            return glance.trend().stream()
                    .map(day -> new Plot.Point(day.day(), day.visibility()))
                    .toList();
        }
    }

    /** A tenant's projects on this page. */
    public record Group(String tenantId, String name, Spending spending, List<Card> cards) {}

    /** One page of them, counted from 1. */
    public record Clients(Selection period, List<Group> groups, String search, int number, boolean more) {
        public String link(int toNumber) {
            return Places.HOME
                    .with("search", search.isEmpty() ? null : search)
                    .with("page", toNumber)
                    .text();
        }
    }

    @GetMapping("/app")
    @Needs(Role.VIEWER)
    View clients(@RequestParam(defaultValue = "") String search, @RequestParam(defaultValue = "1") int page) {
        int number = Math.max(page, 1);
        List<Heading> found = headings.visibleTo(
                Caller.current().orElseThrow(), search.strip(), (number - 1L) * PER_PAGE, PER_PAGE + 1);
        LocalDate today = Periods.today(clock);
        LocalDate from = today.minusDays(Periods.USUAL_DAYS - 1);
        List<Group> groups = found.stream()
                .limit(PER_PAGE)
                .collect(groupingBy(Heading::tenantId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(projects -> group(projects, from, today))
                .toList();
        return new Screen(
                "clients",
                new Clients(Selection.between(from, today), groups, search.strip(), number, found.size() > PER_PAGE));
    }

    private Group group(List<Heading> projects, LocalDate from, LocalDate today) {
        String tenantId = projects.getFirst().tenantId();
        List<YearMonth> month = List.of(YearMonth.from(today));
        Map<String, Heading> byId = projects.stream().collect(toMap(Heading::projectId, heading -> heading));
        List<Card> cards =
                metrics
                        .glance(
                                tenantId,
                                projects.stream().map(Heading::projectId).toList(),
                                from,
                                today)
                        .stream()
                        .map(glance -> {
                            Heading heading = requireNonNull(byId.get(glance.projectId()));
                            return new Card(
                                    heading,
                                    glance,
                                    spendings
                                            .of(tenantId, heading.projectId(), month)
                                            .getFirst(),
                                    runs.latest(heading.key()).orElse(null));
                        })
                        .toList();
        return new Group(
                tenantId,
                projects.getFirst().tenantName(),
                spendings.of(tenantId, null, month).getFirst(),
                cards);
    }
}
