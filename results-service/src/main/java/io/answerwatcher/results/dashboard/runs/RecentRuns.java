package io.answerwatcher.results.dashboard.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.runs.RunSummaries;
import io.answerwatcher.results.runs.RunSummary;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.store.sql.Rows;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Runs in figures, newest first. Counting a run's jobs takes a while, so a finished run's figures are kept. */
@Lazy
@Repository
public class RecentRuns {
    private final JdbcClient jdbc;
    private final RunSummaries summaries;

    /** They expire because the bill of a call that was given up for lost may still come in. */
    private final Cache<Stamp, RunSummary> finished = Caffeine.newBuilder()
            .maximumSize(5_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    RecentRuns(JdbcClient jdbc, RunSummaries summaries) {
        this.jdbc = jdbc;
        this.summaries = summaries;
    }

    /** A retry or a further import changes it. */
    private record Stamp(UUID id, @Nullable Instant finishedAt, int totalQueries) {}

    /** The cursor is the name of the last run of the page before. */
    Page<RunSummary> page(ProjectKey key, @Nullable String after, int limit) {
        List<Stamp> stamps = Rows.read(
                jdbc.sql("""
                        SELECT json_build_object('id', id, 'finished_at', finished_at, 'total_queries', total_queries) FROM run
                        WHERE tenant_id = :tenant AND project_id = :project
                          AND (:after::text IS NULL
                               OR (created_at, name) < (SELECT created_at, name FROM run WHERE tenant_id = :tenant AND name = :after))
                        ORDER BY created_at DESC, name DESC LIMIT :limit
                        """)
                        .param("tenant", key.tenant())
                        .param("project", key.project())
                        .param("after", after)
                        .param("limit", limit + 1),
                Stamp.class);
        List<RunSummary> runs = stamps.stream().limit(limit).map(this::summary).toList();
        return new Page<>(runs, stamps.size() > limit ? runs.getLast().runId() : null);
    }

    public Optional<RunSummary> latest(ProjectKey key) {
        return page(key, null, 1).items().stream().findFirst();
    }

    private RunSummary summary(Stamp run) {
        return run.finishedAt() == null ? summaries.of(run.id()) : finished.get(run, _ -> summaries.of(run.id()));
    }
}
