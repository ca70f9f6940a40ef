-- A schedule runs the version of the config that was last registered. A one-off run's config leaves both columns alone.
ALTER TABLE project
    ADD COLUMN scheduled_version integer,
    ADD COLUMN next_run_at       timestamptz; -- the next slot; null without a schedule

CREATE INDEX project_due ON project (next_run_at) WHERE next_run_at IS NOT NULL;
