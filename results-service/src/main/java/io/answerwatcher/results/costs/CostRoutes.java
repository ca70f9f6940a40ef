package io.answerwatcher.results.costs;

import io.answerwatcher.results.projects.ProjectSelection;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A tenant's statement. */
@RestController
class CostRoutes {
    private final Statements statements;
    private final ProjectSelection selection;

    CostRoutes(Statements statements, ProjectSelection selection) {
        this.statements = statements;
        this.selection = selection;
    }

    @GetMapping("/api/v1/tenants/{tenant}/costs")
    Statement statement(
            @PathVariable String tenant,
            @RequestParam(required = false) @Nullable YearMonth month,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            @RequestParam(name = "project_id", required = false) @Nullable String project,
            @RequestParam(name = "sqlite_db_path", required = false) @Nullable String sqliteDbPath) {
        if (sqliteDbPath != null) {
            // Refuses a path that no project names.
            selection.of(tenant, null, sqliteDbPath);
        }
        return statements.of(new Statements.Scope(
                tenant,
                month == null ? from : month.atDay(1),
                month == null ? to : month.atEndOfMonth(),
                project,
                sqliteDbPath));
    }
}
