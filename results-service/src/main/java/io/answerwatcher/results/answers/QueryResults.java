package io.answerwatcher.results.answers;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.web.Page;
import io.answerwatcher.store.sql.Rows;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads query results in the order of their ids, which is the order of runs and, within one, of release. */
@Repository
public class QueryResults {
    private static final UUID FIRST = new UUID(0, 0);

    private final JdbcClient jdbc;

    QueryResults(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One query that has ended: the first after the id before its own, if that is it. */
    public Optional<QueryResult> find(ProjectKey key, UUID id) {
        var before = new UUID(id.getMostSignificantBits(), id.getLeastSignificantBits() - 1);
        return page(key, null, before, 1).items().stream()
                .filter(result -> result.id().equals(id))
                .findFirst();
    }

    public Page<QueryResult> page(ProjectKey key, @Nullable String runName, @Nullable UUID after, int limit) {
        // A question's id is its run's with a number in the last eight digits, so the cursor also names a run.
        List<QueryResult> fetched = Rows.read(
                jdbc.sql("""
                WITH page AS (
                    SELECT j.*, r.name AS run_name
                    FROM (SELECT id, name FROM run
                          WHERE tenant_id = :tenant AND project_id = :project AND name = coalesce(:run, name)
                            AND id >= (left(:after::text, 28) || '00000000')::uuid ORDER BY id) r
                    CROSS JOIN LATERAL (
                        SELECT job.*, q.series, q.provider, q.model_name FROM job JOIN job_queue q ON q.id = job.queue_id
                        WHERE job.run_id = r.id AND job.id > :after AND job.id <= (left(r.id::text, 28) || 'ffffffff')::uuid
                          AND job.state = 'ended' AND q.purpose = 'question'
                        ORDER BY job.id LIMIT :limit) j
                    ORDER BY r.id, j.id LIMIT :limit)
                SELECT to_json(result) FROM (
                    SELECT j.id, j.run_name AS run_id, j.intent_id, j.series, j.provider AS model_provider, j.model_name, j.sample,
                           j.outcome AS status, j.error_message AS error, j.error_code,
                           coalesce(a.answered_at, j.ended_at) AS timestamp_utc, a.answered_by, a.prompt, a.text,
                           a.input_tokens, a.cached_input_tokens, a.output_tokens, a.searches,
                           coalesce(a.search_queries, '{}') AS search_queries, (SELECT cost_usd FROM job_cost(j.id)),
                           reading.method AS extraction_method, reading.watchlist_version, reading.reader_version,
                           coalesce(reading.options, '[]') AS options,
                           (SELECT cost_usd FROM job_cost((SELECT c.id FROM job c JOIN follow_up f ON f.job_id = c.id
                                                           WHERE c.answer_id = j.id AND f.operation_id IS NULL))) AS extraction_cost_usd,
                           array(SELECT to_json(c) FROM citation c WHERE answer_id = j.id ORDER BY position) AS citations,
                           array(SELECT to_jsonb(m) || jsonb_build_object('start', start_offset, 'end', end_offset)
                                 FROM mention m WHERE answer_id = j.id ORDER BY start_offset) AS mentions,
                           (SELECT to_json(c) FROM classified_intent i JOIN prompt_class c USING (tenant_id, prompt_digest)
                            WHERE (i.run_id, i.intent_id) = (j.run_id, j.intent_id)) AS intent_class,
                           array(SELECT to_json(operation) FROM (
                                     SELECT f.operation_id, q.provider AS model_provider, q.model_name, c.outcome AS status, f.prompt,
                                            f.result, c.error_message AS error, c.ended_at AS timestamp_utc, cost.*
                                     FROM job c JOIN follow_up f ON f.job_id = c.id JOIN job_queue q ON q.id = c.queue_id
                                     CROSS JOIN job_cost(c.id) cost
                                     WHERE c.answer_id = j.id AND f.operation_id IS NOT NULL AND c.state = 'ended'
                                     ORDER BY f.position) operation) AS operations
                    FROM page j LEFT JOIN answer a ON a.id = j.id LEFT JOIN reading ON reading.answer_id = a.id
                    ORDER BY j.id) result
                """)
                        .param("tenant", key.tenant())
                        .param("project", key.project())
                        .param("run", runName, Types.VARCHAR)
                        .param("after", requireNonNullElse(after, FIRST))
                        .param("limit", limit + 1),
                QueryResult.class);
        return Page.of(fetched, limit, result -> result.id().toString());
    }
}
