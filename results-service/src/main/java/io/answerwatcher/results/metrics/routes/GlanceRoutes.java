package io.answerwatcher.results.metrics.routes;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.results.metrics.Metrics;
import io.answerwatcher.results.metrics.figures.Glance;
import io.answerwatcher.results.metrics.selection.Parameters;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.results.web.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** All of a tenant's projects at a glance. */
@RestController
class GlanceRoutes {
    private static final int USUAL_DAYS = 30;

    private final Metrics metrics;
    private final JdbcClient jdbc;
    private final Clock clock;

    GlanceRoutes(Metrics metrics, JdbcClient jdbc, Clock clock) {
        this.metrics = metrics;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @GetMapping("/api/v1/tenants/{tenant}/visibility")
    Page<Glance> glance(
            @PathVariable String tenant,
            @RequestParam Map<String, String> query,
            @RequestParam(defaultValue = "100") int limit) {
        var given = new Parameters(query);
        LocalDate to = requireNonNullElse(given.date("to"), LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC));
        LocalDate from = requireNonNullElse(given.date("from"), to.minusDays(USUAL_DAYS - 1));
        Page<String> projects = projects(tenant, requireNonNullElse(given.text("after"), ""), Page.checkedLimit(limit));
        return new Page<>(metrics.glance(tenant, projects.items(), from, to), projects.next());
    }

    private Page<String> projects(String tenant, String after, int limit) {
        if (jdbc.sql("SELECT id FROM tenant WHERE id = ?")
                .param(tenant)
                .query()
                .listOfRows()
                .isEmpty()) {
            throw Refusal.notFound("tenant '" + tenant + "'");
        }
        List<String> ids = jdbc.sql("SELECT id FROM project WHERE tenant_id = ? AND id > ? ORDER BY id LIMIT ?")
                .params(tenant, after, limit + 1)
                .query((row, _) -> row.getString(1))
                .list();
        return Page.of(ids, limit, id -> id);
    }
}
