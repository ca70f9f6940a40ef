package io.answerwatcher.results.dashboard.frame;

import io.answerwatcher.results.display.Address;
import io.answerwatcher.results.display.Behind;
import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.runs.RunSummary;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The head of a project's pages.
 *
 * @param paused the project or its tenant is
 */
public record Heading(
        String tenantId,
        String tenantName,
        String projectId,
        String name,
        int version,
        boolean paused,
        @Nullable Instant nextRunAt) {

    public ProjectKey key() {
        return new ProjectKey(tenantId, projectId);
    }

    public Address at(String... page) {
        return Places.project(key(), page);
    }

    /** All of a run's queries, as its summary counts them. */
    public Behind behind(RunSummary run) {
        return Places.behind(key(), Selection.ALL.withRun(run.runId()).with(Branded.INCLUDE));
    }
}
