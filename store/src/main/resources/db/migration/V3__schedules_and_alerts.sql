-- A schedule runs the version of the config that was last registered. A one-off run's config leaves these alone.
ALTER TABLE project
    ADD COLUMN scheduled_version integer,
    ADD COLUMN schedule_cron     text,
    ADD COLUMN schedule_timezone text,
    ADD COLUMN next_run_at       timestamptz, -- the next slot; null without a schedule
    ADD COLUMN schedule_retry_at timestamptz; -- set while that slot's run cannot be made

CREATE INDEX project_due ON project (next_run_at) WHERE next_run_at IS NOT NULL;
CREATE INDEX run_on_schedule ON run (tenant_id, project_id) WHERE finished_at IS NULL AND origin = 'schedule';

-- Tenants take a lane's tokens in the order of their ids, starting after this one.
ALTER TABLE lane ADD COLUMN last_tenant text NOT NULL DEFAULT '';

-- The letters themselves stay in Kafka. This record outlives them.
CREATE TABLE dead_letter_replay (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    letter_id    text        NOT NULL,
    set_aside_at timestamptz NOT NULL, -- tells letters apart if a topic is made anew and its offsets repeat
    topic        text        NOT NULL,
    key          text,
    reason       text,
    replayed_at  timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX replay_of_letter ON dead_letter_replay (letter_id);

CREATE TABLE webhook (
    tenant_id  text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    id         text        NOT NULL,
    format     text        NOT NULL, -- standard or slack
    host       text        NOT NULL,
    sealed     bytea       NOT NULL, -- the signing secret and the URL, which is often a credential too
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (tenant_id, id)
);

CREATE TABLE alert (
    id         uuid PRIMARY KEY     DEFAULT gen_random_uuid(),
    position   bigint GENERATED ALWAYS AS IDENTITY,
    tenant_id  text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    project_id text,
    cause      text        NOT NULL, -- whoever notices a cause second adds nothing
    type       text        NOT NULL,
    text       text        NOT NULL,
    data       json        NOT NULL,
    raised_at  timestamptz NOT NULL DEFAULT now(),
    UNIQUE (tenant_id, cause),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);

CREATE INDEX alert_of_tenant ON alert (tenant_id, position);

-- The outbox: one row for each alert and webhook, so that one's retry repeats nothing for another.
CREATE TABLE alert_delivery (
    alert_id     uuid    NOT NULL REFERENCES alert ON DELETE CASCADE,
    tenant_id    text    NOT NULL,
    webhook_id   text    NOT NULL,
    attempts     integer NOT NULL DEFAULT 0,
    due_at       timestamptz DEFAULT now(), -- null once delivered or given up; the lease during an attempt
    delivered_at timestamptz,
    last_error   text,
    PRIMARY KEY (alert_id, webhook_id),
    FOREIGN KEY (tenant_id, webhook_id) REFERENCES webhook ON DELETE CASCADE
);

CREATE INDEX delivery_due ON alert_delivery (due_at) WHERE due_at IS NOT NULL;

-- The finish that has been looked at for alerts. A retried run finishes again.
ALTER TABLE run ADD COLUMN reviewed_finish timestamptz;

CREATE INDEX run_to_review ON run (finished_at)
    WHERE finished_at IS NOT NULL AND reviewed_finish IS DISTINCT FROM finished_at AND origin <> 'import';

CREATE TABLE visibility_watch (
    tenant_id  text NOT NULL,
    project_id text NOT NULL,
    looked_on  date NOT NULL,
    alerted_on date,
    rose       boolean NOT NULL, -- the direction of that alert
    PRIMARY KEY (tenant_id, project_id),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);
