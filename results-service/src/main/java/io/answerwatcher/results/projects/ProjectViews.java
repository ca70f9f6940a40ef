package io.answerwatcher.results.projects;

import io.answerwatcher.core.config.Schedule;
import io.answerwatcher.core.configfile.ConfigSource;
import io.answerwatcher.core.schedule.Cron;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.results.web.Paging;
import io.answerwatcher.results.web.Refusal;
import io.answerwatcher.store.runs.FrozenConfigs;
import io.answerwatcher.store.sql.Rows;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads projects and their versions. */
@Repository
public class ProjectViews {
    private final JdbcClient jdbc;
    private final FrozenConfigs configs;
    private final Clock clock;

    ProjectViews(JdbcClient jdbc, FrozenConfigs configs, Clock clock) {
        this.jdbc = jdbc;
        this.configs = configs;
        this.clock = clock;
    }

    public record VersionStamp(int version, Instant createdAt) {}

    /** A version with its config as it was written. */
    public record WrittenVersion(int version, Instant createdAt, ConfigSource config) {}

    private record Row(
            String id,
            String name,
            int version,
            boolean paused,
            boolean tenantPaused,
            long configId,
            Instant createdAt,
            Instant updatedAt) {}

    public ProjectView get(ProjectKey key) {
        return views(key.tenant(), "p.id = ?", key.project(), 1).stream()
                .findFirst()
                .orElseThrow(key::notFound);
    }

    public Page<ProjectView> list(String tenantId, Paging paging) {
        return paging.page(views(tenantId, "p.id > ?", paging.afterName(), paging.toFetch()), ProjectView::id);
    }

    /** The newest first. */
    Page<VersionStamp> versions(ProjectKey key, Paging paging) {
        var query = jdbc.sql("""
                SELECT json_build_object('version', version, 'created_at', created_at) FROM project_version
                WHERE tenant_id = ? AND project_id = ? AND version < ? ORDER BY version DESC LIMIT ?
                """)
                .params(key.tenant(), key.project())
                .params(paging.start(Integer::parseInt).orElse(Integer.MAX_VALUE), paging.toFetch());
        return paging.page(Rows.read(query, VersionStamp.class), stamp -> String.valueOf(stamp.version()));
    }

    WrittenVersion version(ProjectKey key, int version) {
        var query = jdbc.sql("""
                SELECT json_build_object('version', version, 'created_at', created_at, 'config', source::json)
                FROM project_version WHERE tenant_id = ? AND project_id = ? AND version = ?
                """).params(key.tenant(), key.project(), version);
        return Rows.read(query, WrittenVersion.class).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("version " + version + " of project '" + key.project() + "'"));
    }

    private List<ProjectView> views(String tenantId, String condition, String id, int limit) {
        var query = jdbc.sql("""
                SELECT to_json(found) FROM (
                    SELECT p.id, p.name, p.version, p.paused, t.paused AS tenant_paused, v.id AS config_id,
                           p.created_at, v.created_at AS updated_at
                    FROM project p JOIN tenant t ON t.id = p.tenant_id
                    JOIN project_version v ON (v.tenant_id, v.project_id, v.version) = (p.tenant_id, p.id, p.version)
                    WHERE p.tenant_id = ? AND %s ORDER BY p.id LIMIT ?) found
                """.formatted(condition)).params(tenantId, id, limit);
        return Rows.read(query, Row.class).stream().map(this::view).toList();
    }

    private ProjectView view(Row row) {
        Schedule schedule = configs.get(row.configId()).config().schedule();
        Instant next = schedule == null || row.paused() || row.tenantPaused()
                ? null
                : Cron.of(schedule).nextAfter(clock.instant());
        return new ProjectView(
                row.id(), row.name(), row.version(), row.paused(), schedule, next, row.createdAt(), row.updatedAt());
    }
}
