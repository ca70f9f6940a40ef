package io.answerwatcher.results.metrics;

import static java.util.Objects.requireNonNull;

import io.answerwatcher.results.metrics.counting.Scope;
import io.answerwatcher.results.metrics.rollup.Rollups;
import io.answerwatcher.results.metrics.rollup.Sheets;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.web.Refusal;
import io.answerwatcher.store.runs.FrozenConfig;
import io.answerwatcher.store.runs.FrozenConfigs;
import io.answerwatcher.store.sql.Rows;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens selections for counting: first the roll-ups catch up, then all is read in one snapshot. */
@Component
class Scopes {
    private final JdbcClient jdbc;
    private final Rollups rollups;
    private final Sheets sheets;
    private final FrozenConfigs configs;
    private final TransactionTemplate snapshot;

    Scopes(JdbcClient jdbc, Rollups rollups, Sheets sheets, FrozenConfigs configs, PlatformTransactionManager manager) {
        this.jdbc = jdbc;
        this.rollups = rollups;
        this.sheets = sheets;
        this.configs = configs;
        snapshot = new TransactionTemplate(manager);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
    }

    <T> T read(ProjectKey key, Selection selection, Function<Scope, T> count) {
        UUID run = catchUp(key, selection);
        return inSnapshot(() -> count.apply(open(key, selection, run)));
    }

    <T> T read(ProjectKey key, Selection first, Selection second, BiFunction<Scope, Scope, T> count) {
        UUID firstRun = catchUp(key, first);
        UUID secondRun = catchUp(key, second);
        return inSnapshot(() -> count.apply(open(key, first, firstRun), open(key, second, secondRun)));
    }

    /** Two selections by date of many projects, in a fixed number of statements. Each map is by project. */
    <T> T readMany(
            String tenantId,
            Collection<String> projectIds,
            Selection first,
            Selection second,
            BiFunction<Map<String, Scope>, Map<String, Scope>, T> count) {
        rollups.catchUp(tenantId, projectIds, null);
        return inSnapshot(
                () -> count.apply(open(tenantId, projectIds, first, null), open(tenantId, projectIds, second, null)));
    }

    private <T> T inSnapshot(Supplier<T> work) {
        return requireNonNull(snapshot.execute(_ -> work.get()));
    }

    /** Returns the selected run's key, if one is selected. */
    private @Nullable UUID catchUp(ProjectKey key, Selection selection) {
        String name = selection.run();
        UUID run = name == null
                ? null
                : jdbc.sql("SELECT id FROM run WHERE tenant_id = ? AND project_id = ? AND name = ?")
                        .params(key.tenant(), key.project(), name)
                        .query(UUID.class)
                        .optional()
                        .orElseThrow(() -> Refusal.notFound("run '" + name + "' in project '" + key.project() + "'"));
        rollups.catchUp(key.tenant(), List.of(key.project()), run);
        return run;
    }

    private Scope open(ProjectKey key, Selection selection, @Nullable UUID run) {
        Scope scope = open(key.tenant(), List.of(key.project()), selection, run).get(key.project());
        if (scope == null) {
            throw key.notFound();
        }
        return scope;
    }

    private Map<String, Scope> open(
            String tenantId, Collection<String> projectIds, Selection selection, @Nullable UUID run) {
        Map<String, List<Long>> found = sheets.find(tenantId, projectIds, selection.from(), selection.to(), run);
        Map<String, Scope> scopes = new HashMap<>();
        for (Current project : current(tenantId, projectIds)) {
            FrozenConfig today = configs.get(project.configId());
            List<Long> ids = found.getOrDefault(project.id(), List.of());
            scopes.put(project.id(), new Scope(today, selection, ids, sheets::get));
        }
        return scopes;
    }

    private record Current(String id, long configId) {}

    private List<Current> current(String tenantId, Collection<String> projectIds) {
        return jdbc.sql("""
                SELECT p.id, v.id AS config_id FROM project p
                JOIN project_version v ON (v.tenant_id, v.project_id, v.version) = (p.tenant_id, p.id, p.version)
                WHERE p.tenant_id = ? AND p.id = ANY(?::text[])
                """)
                .params(tenantId, Rows.array(projectIds))
                .query(Rows.as(Current.class))
                .list();
    }
}
