-- Every row carries its tenant. Money is numeric, in US dollars, and null where it is unknown.

CREATE TABLE tenant (
    id                 text PRIMARY KEY,
    name               text        NOT NULL,
    monthly_budget_usd numeric,
    shared_secrets     text[]      NOT NULL DEFAULT '{}', -- the operator's variables that it may use as keys
    paused             boolean     NOT NULL DEFAULT false,
    created_at         timestamptz NOT NULL DEFAULT now()
);

INSERT INTO tenant (id, name) VALUES ('default', 'Default');

CREATE TABLE secret (
    tenant_id   text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    name        text        NOT NULL,
    sealed      bytea       NOT NULL,
    fingerprint text        NOT NULL, -- tells that two tenants hold one key, and so share its rate limit
    updated_at  timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, name)
);

CREATE TABLE project (
    tenant_id         text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    id                text        NOT NULL,
    name              text        NOT NULL,
    version           integer     NOT NULL,
    watchlist_version text        NOT NULL,
    max_per_month_usd numeric,
    sqlite_db_path    text,
    paused            boolean     NOT NULL DEFAULT false,
    created_at        timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);

CREATE TABLE project_version (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    tenant_id  text        NOT NULL,
    project_id text        NOT NULL,
    version    integer     NOT NULL,
    source     text        NOT NULL, -- the config as it was written, with its system prompts, as JSON
    config     text        NOT NULL, -- the config as it was understood, as JSON
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, project_id, version),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);

CREATE TABLE run (
    id                      uuid PRIMARY KEY,
    tenant_id               text             NOT NULL,
    project_id              text             NOT NULL,
    name                    text COLLATE "C" NOT NULL, -- the run_id that users see
    config_id               bigint           NOT NULL REFERENCES project_version ON DELETE CASCADE,
    origin                  text             NOT NULL, -- command, api, schedule or import
    idempotency_key         text,
    intent_ids              text[]           NOT NULL,
    total_models            integer          NOT NULL,
    total_queries           integer          NOT NULL,
    has_follow_ups          boolean          NOT NULL DEFAULT false,
    estimated_cost_usd      numeric,
    -- Limits live here, not in the frozen config, because resuming a run takes today's.
    max_per_run_usd         numeric,
    max_per_intent_usd      numeric,
    max_concurrent_requests integer          NOT NULL DEFAULT 1,
    delay_seconds           numeric          NOT NULL DEFAULT 0,
    next_release_at         timestamptz,
    sealed_environment      bytea,                     -- a command's own keys and addresses, until the run ends
    attended_until          timestamptz,               -- a command's run spends only while the command lives
    created_at              timestamptz      NOT NULL,
    expanded_at             timestamptz,
    cancelled_at            timestamptz,
    finished_at             timestamptz,
    UNIQUE (tenant_id, name, project_id),              -- only an import repeats a name in another project
    UNIQUE (tenant_id, project_id, idempotency_key),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);

CREATE INDEX run_of_project ON run (tenant_id, project_id, created_at);
CREATE INDEX run_of_config ON run (config_id);
CREATE INDEX run_unfinished ON run (created_at) WHERE finished_at IS NULL;

-- The runs that may start a call now.
CREATE VIEW active_run AS
SELECT r.id, r.attended_until IS NOT NULL AS attended
FROM run r
JOIN project p ON (p.tenant_id, p.id) = (r.tenant_id, r.project_id)
JOIN tenant t ON t.id = r.tenant_id
WHERE r.finished_at IS NULL AND r.cancelled_at IS NULL
  AND (r.attended_until IS NULL OR r.attended_until > now())
  AND NOT p.paused AND NOT t.paused;

-- A run's jobs for one model and purpose.
CREATE TABLE job_queue (
    id                  bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    tenant_id           text NOT NULL,
    run_id              uuid NOT NULL REFERENCES run ON DELETE CASCADE,
    purpose             text NOT NULL,
    series              text NOT NULL,
    provider            text NOT NULL,
    model_name          text NOT NULL,
    model               text,             -- its settings as JSON; null for imported answers
    lane                text,             -- the provider and key whose rate limit it shares
    requests_per_minute double precision, -- a command's own limit; null takes the fleet's
    served_at           timestamptz,
    halt_outcome        text,             -- once set, the queue's waiting jobs end so, without a call
    halt_code           text,
    halt_message        text,
    UNIQUE (run_id, purpose, series)
);

-- A token bucket for each provider and key.
CREATE TABLE lane (
    id         text PRIMARY KEY,
    tokens     double precision NOT NULL,
    counted_at timestamptz      NOT NULL
);

-- One paid call. This table is also the outbox: a job that is lost on its way is released again when its lease ends.
CREATE TABLE job (
    id             uuid PRIMARY KEY,
    tenant_id      text    NOT NULL,
    run_id         uuid    NOT NULL REFERENCES run ON DELETE CASCADE,
    queue_id       bigint  NOT NULL,
    intent_id      text    NOT NULL,
    sample         integer NOT NULL,
    answer_id      uuid,                            -- for an extraction or an operation, the question's job
    state          text    NOT NULL DEFAULT 'pending'
                   CHECK (state IN ('pending', 'released', 'claimed', 'called', 'ended')),
    outcome        text    CHECK ((outcome IS NOT NULL) = (state = 'ended')),
    attempt        integer NOT NULL DEFAULT 0,      -- counts releases, and fences every later write
    failed_calls   integer NOT NULL DEFAULT 0,
    not_before     timestamptz,
    lease_until    timestamptz,
    listed_usd     numeric,                         -- the estimate at list prices
    estimate_usd   numeric,                         -- the learned estimate, reserved while the job is in flight
    error_code     text,
    error_message  text,
    ended_at       timestamptz,
    revision       integer NOT NULL DEFAULT 1,      -- the reading that its answer should have
    read_due_at    timestamptz,                     -- set until that reading is stored: when to ask for it (again)
    needs_planning boolean NOT NULL DEFAULT false   -- it may have unblocked an extraction or an operation
);

CREATE INDEX job_of_run ON job (run_id, id);
CREATE INDEX job_pending ON job (queue_id, id) WHERE state = 'pending';
CREATE INDEX job_in_flight ON job (queue_id) WHERE state IN ('released', 'claimed', 'called');
CREATE INDEX job_of_answer ON job (answer_id) WHERE answer_id IS NOT NULL;
CREATE INDEX job_to_read ON job (read_due_at) WHERE read_due_at IS NOT NULL;
CREATE INDEX job_to_plan ON job (run_id) WHERE needs_planning;

-- What a question's job brought back. Failed, skipped and cancelled jobs have no row.
CREATE TABLE answer (
    id                  uuid PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    tenant_id           text        NOT NULL,
    project_id          text        NOT NULL,
    run_id              uuid        NOT NULL,
    intent_id           text        NOT NULL,
    series              text        NOT NULL,
    model_provider      text        NOT NULL,
    model_name          text        NOT NULL,
    answered_by         text,
    sample              integer     NOT NULL,
    status              text        NOT NULL, -- answered, truncated, empty or refused
    answered_at         timestamptz NOT NULL,
    prompt              text        NOT NULL,
    text                text        NOT NULL,
    sources             jsonb       NOT NULL, -- [{url, title, host}], as the provider gave them
    search_queries      text[]      NOT NULL,
    input_tokens        bigint      NOT NULL,
    cached_input_tokens bigint      NOT NULL,
    output_tokens       bigint      NOT NULL,
    searches            integer     NOT NULL,
    latency_ms          bigint
);

CREATE INDEX answer_of_project ON answer (tenant_id, project_id, answered_at);

CREATE TABLE provider_body (
    job_id    uuid        NOT NULL REFERENCES job ON DELETE CASCADE,
    attempt   integer     NOT NULL,
    tenant_id text        NOT NULL,
    called_at timestamptz NOT NULL,
    body      text        NOT NULL,
    PRIMARY KEY (job_id, attempt)
) WITH (toast_tuple_target = 8160); -- compressing a body of the usual size costs more than all else that is stored

-- The current reading of an answer. It may arrive before the answer does, so it hangs on the job.
CREATE TABLE reading (
    answer_id         uuid PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    tenant_id         text    NOT NULL,
    revision          integer NOT NULL,
    watchlist_version text    NOT NULL,
    reader_version    integer NOT NULL,
    method            text    NOT NULL,
    options           jsonb   NOT NULL -- [{rank, name, watched}]; the unwatched ones are discoveries
);

CREATE TABLE mention (
    answer_id       uuid    NOT NULL REFERENCES reading ON DELETE CASCADE,
    tenant_id       text    NOT NULL,
    brand           text    NOT NULL,
    is_mine         boolean NOT NULL,
    rank            integer,
    start_offset    integer NOT NULL,
    end_offset      integer NOT NULL,
    matched_text    text    NOT NULL,
    snippet         text    NOT NULL,
    sentiment       text,
    mention_context text,
    PRIMARY KEY (answer_id, brand)
);

CREATE TABLE citation (
    answer_id uuid    NOT NULL REFERENCES reading ON DELETE CASCADE,
    tenant_id text    NOT NULL,
    position  integer NOT NULL,
    url       text    NOT NULL,
    page      text    NOT NULL,
    domain    text    NOT NULL,
    title     text,
    owner     text    NOT NULL, -- mine, competitor or third_party
    brand     text,
    PRIMARY KEY (answer_id, position)
);

-- The prompt and the result of a job that is not a question.
CREATE TABLE follow_up (
    job_id       uuid PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    tenant_id    text NOT NULL,
    prompt       text NOT NULL,
    result       text,
    operation_id text,
    description  text,
    depends_on   text[],
    position     integer
);

-- A prompt is classified once for each tenant.
CREATE TABLE prompt_class (
    tenant_id      text             NOT NULL REFERENCES tenant ON DELETE CASCADE,
    prompt_digest  text             NOT NULL,
    intent_type    text             NOT NULL,
    buyer_stage    text             NOT NULL,
    urgency_signal text             NOT NULL,
    confidence     double precision NOT NULL,
    reasoning      text,
    PRIMARY KEY (tenant_id, prompt_digest)
);

CREATE TABLE classified_intent (
    run_id        uuid NOT NULL REFERENCES run ON DELETE CASCADE,
    tenant_id     text NOT NULL,
    intent_id     text NOT NULL,
    prompt_digest text NOT NULL,
    job_id        uuid, -- null when the class was known already
    PRIMARY KEY (run_id, intent_id)
);

-- Every call that may have been billed. It outlives its project, since the money was spent all the same.
CREATE TABLE ledger (
    job_id              uuid        NOT NULL,
    attempt             integer     NOT NULL,
    -- billed: the provider reported its usage. unknown: the worker saw no usage. lost: the worker never reported.
    kind                text        NOT NULL CHECK (kind IN ('billed', 'unknown', 'lost')),
    tenant_id           text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    project_id          text        NOT NULL,
    run_id              uuid        NOT NULL,
    intent_id           text        NOT NULL,
    purpose             text        NOT NULL,
    provider            text        NOT NULL,
    model_name          text        NOT NULL,
    answered_by         text,
    called_at           timestamptz NOT NULL,
    calls               integer     NOT NULL,
    input_tokens        bigint      NOT NULL,
    cached_input_tokens bigint      NOT NULL,
    cache_write_tokens  bigint      NOT NULL,
    output_tokens       bigint      NOT NULL,
    searches            integer     NOT NULL,
    cost_usd            numeric,
    basis               text        NOT NULL, -- reported, catalogue, override, estimate or unknown
    price               jsonb,
    PRIMARY KEY (job_id, attempt, kind)
);

CREATE INDEX ledger_of_tenant ON ledger (tenant_id, called_at);
CREATE INDEX ledger_of_run ON ledger (run_id);

-- Running totals of the ledger, one for each thing that a budget can limit.
CREATE TABLE spend (
    tenant_id text    NOT NULL REFERENCES tenant ON DELETE CASCADE,
    account   text    NOT NULL,
    spent_usd numeric NOT NULL,
    PRIMARY KEY (tenant_id, account)
);

-- What a project's recent calls cost, against their estimates at list prices.
CREATE TABLE cost_history (
    tenant_id  text             NOT NULL,
    project_id text             NOT NULL,
    purpose    text             NOT NULL,
    series     text             NOT NULL,
    listed_usd double precision NOT NULL,
    actual_usd double precision NOT NULL,
    PRIMARY KEY (tenant_id, project_id, purpose, series),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);

-- The last refreshed price list, so that every service prices alike.
CREATE TABLE price_feed (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    body     text NOT NULL
);

-- What all the attempts at one job cost: zero if none was billed, and null if the price of any is unknown.
CREATE FUNCTION job_cost(job uuid) RETURNS TABLE (cost_usd numeric, input_tokens bigint, output_tokens bigint)
LANGUAGE sql STABLE AS $$
    SELECT CASE WHEN count(*) = count(l.cost_usd) THEN trim_scale(coalesce(sum(l.cost_usd), 0)) END,
           coalesce(sum(l.input_tokens), 0)::bigint, coalesce(sum(l.output_tokens), 0)::bigint
    FROM ledger l WHERE l.job_id = job
$$;
