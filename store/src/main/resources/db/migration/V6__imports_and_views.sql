-- A run that was made elsewhere: one of the Python tool's, or a day of captured answers. Later imports may add to it.
CREATE TABLE imported_run (
    run_id        uuid PRIMARY KEY REFERENCES run ON DELETE CASCADE,
    tenant_id     text    NOT NULL,
    project_id    text    NOT NULL,
    source        text    NOT NULL, -- history/<run id> or answers/<day>
    total_intents integer NOT NULL, -- the Python tool kept no trace of an intent whose queries all failed
    jobs          integer NOT NULL DEFAULT 0,
    answers       integer NOT NULL DEFAULT 0,
    UNIQUE (tenant_id, project_id, source)
);

-- What has been imported, so that nothing is imported twice.
CREATE TABLE imported_job (
    job_id      uuid PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    tenant_id   text NOT NULL,
    project_id  text NOT NULL,
    fingerprint text NOT NULL,
    extras      jsonb, -- the Python tool's columns that only the view answers_raw has a place for
    UNIQUE (tenant_id, project_id, fingerprint)
);

-- The views below are public: they have the columns of the Python tool's tables. See docs/data.md.

-- That tool stores a brand as the config spells it, while its manual's queries ask for it in lower case.
DO $$
BEGIN
    CREATE EXTENSION IF NOT EXISTS citext;
    CREATE DOMAIN caseless_text AS citext;
EXCEPTION WHEN OTHERS THEN
    RAISE WARNING 'Without the extension citext, mentions.normalized_name is compared case by case: %', SQLERRM;
    CREATE DOMAIN caseless_text AS text;
END $$;

CREATE FUNCTION utc_text(moment timestamptz) RETURNS text LANGUAGE sql STABLE
RETURN to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"');

CREATE VIEW runs AS
SELECT r.name AS run_id, utc_text(r.created_at) AS timestamp_utc,
       greatest(cardinality(r.intent_ids), i.total_intents) AS total_intents, r.total_models,
       (SELECT CASE WHEN count(*) = 0 THEN 0 ELSE trim_scale(sum(cost_usd)) END
        FROM ledger WHERE run_id = r.id) AS total_cost_usd,
       r.tenant_id, r.project_id
FROM run r LEFT JOIN imported_run i ON i.run_id = r.id;

CREATE VIEW answers_raw AS
SELECT a.id, r.name AS run_id, a.intent_id, a.model_provider, a.model_name, utc_text(a.answered_at) AS timestamp_utc,
       a.prompt, a.text AS answer_text, length(a.text) AS answer_length,
       coalesce(i.extras ->> 'usage_meta_json',
                format('{"prompt_tokens": %s, "completion_tokens": %s, "total_tokens": %s}',
                       a.input_tokens, a.output_tokens, a.input_tokens + a.output_tokens)) AS usage_meta_json,
       (SELECT cost_usd FROM job_cost(a.id)) AS estimated_cost_usd, a.searches AS web_search_count,
       coalesce(i.extras ->> 'web_search_results_json', nullif(jsonb_strip_nulls(a.sources), '[]')::text) AS web_search_results_json,
       coalesce(i.extras ->> 'runner_type', 'api') AS runner_type, i.extras ->> 'runner_name' AS runner_name,
       i.extras ->> 'screenshot_path' AS screenshot_path, i.extras ->> 'html_snapshot_path' AS html_snapshot_path,
       i.extras ->> 'session_id' AS session_id, a.tenant_id, a.project_id
FROM answer a JOIN run r ON r.id = a.run_id LEFT JOIN imported_job i ON i.job_id = a.id
WHERE a.status IN ('answered', 'truncated');

CREATE VIEW mentions AS
SELECT encode(substr(sha256(convert_to(a.id || m.brand, 'UTF8')), 1, 16), 'hex')::uuid AS id, r.name AS run_id,
       utc_text(a.answered_at) AS timestamp_utc, a.intent_id, a.model_provider, a.model_name,
       m.matched_text AS brand_name, m.brand::caseless_text AS normalized_name, m.is_mine::integer AS is_mine,
       m.start_offset AS first_position, m.rank AS rank_position, 'exact'::text AS match_type,
       m.sentiment, m.mention_context, a.tenant_id, a.project_id
FROM mention m JOIN answer a ON a.id = m.answer_id JOIN run r ON r.id = a.run_id
WHERE a.status IN ('answered', 'truncated');

CREATE VIEW intent_classifications AS
SELECT encode(substr(sha256(convert_to(r.id || i.intent_id, 'UTF8')), 1, 16), 'hex')::uuid AS id, r.name AS run_id,
       i.intent_id, c.intent_type, c.buyer_stage, c.urgency_signal, c.confidence::numeric AS classification_confidence,
       c.reasoning, (SELECT cost_usd FROM job_cost(i.job_id)) AS extraction_cost_usd,
       utc_text(coalesce(j.ended_at, r.created_at)) AS timestamp_utc, r.tenant_id, r.project_id
FROM classified_intent i JOIN prompt_class c USING (tenant_id, prompt_digest)
JOIN run r ON r.id = i.run_id LEFT JOIN job j ON j.id = i.job_id;

CREATE VIEW operations AS
SELECT j.id, r.name AS run_id, j.intent_id, q.provider AS model_provider, q.model_name, f.operation_id,
       f.description AS operation_description, f.prompt AS operation_prompt, f.result AS result_text,
       cost.input_tokens AS tokens_used_input, cost.output_tokens AS tokens_used_output, cost.cost_usd,
       utc_text(j.ended_at) AS timestamp_utc, to_jsonb(nullif(f.depends_on, '{}'))::text AS depends_on,
       f.position AS execution_order, (j.outcome IN ('skipped', 'skipped_budget'))::integer AS skipped,
       CASE WHEN j.outcome <> 'skipped' THEN j.error_message END AS error, r.tenant_id, r.project_id
FROM follow_up f JOIN job j ON j.id = f.job_id JOIN job_queue q ON q.id = j.queue_id JOIN run r ON r.id = j.run_id
CROSS JOIN job_cost(j.id) cost
WHERE f.operation_id IS NOT NULL AND j.state = 'ended';
