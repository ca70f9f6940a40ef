-- Whether the prompt names one of my brands, as the reader judged it. It follows a change of brands like the rest.
ALTER TABLE reading ADD COLUMN prompt_names_mine boolean NOT NULL DEFAULT false;

-- The tables below are the metrics' roll-ups. They hold nothing that cannot be made again from the runs.

-- Some queries of one run and one UTC day, column by column. It never changes: a new roll-up takes new ids.
CREATE TABLE sheet (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    tenant_id  text NOT NULL,
    project_id text NOT NULL,
    run_id     uuid NOT NULL REFERENCES run ON DELETE CASCADE,
    day        date NOT NULL,
    body       text NOT NULL -- JSON
);

CREATE INDEX sheet_of_project ON sheet (tenant_id, project_id, day);
CREATE INDEX sheet_of_run ON sheet (run_id);

-- The domains, pages, search queries and discovered names that sheets refer to, numbered from 0 for each kind.
CREATE TABLE term (
    tenant_id  text COLLATE "C" NOT NULL,
    project_id text COLLATE "C" NOT NULL,
    kind       text COLLATE "C" NOT NULL,
    number     integer          NOT NULL,
    digest     uuid             NOT NULL, -- a page's address can be too long for an index
    text       text             NOT NULL,
    PRIMARY KEY (tenant_id, project_id, kind, number),
    UNIQUE (digest, tenant_id, project_id, kind),
    FOREIGN KEY (tenant_id, project_id) REFERENCES project ON DELETE CASCADE
);

-- How far a run had come when its sheets were made.
CREATE TABLE rollup (
    run_id      uuid PRIMARY KEY REFERENCES run ON DELETE CASCADE,
    tenant_id   text        NOT NULL,
    progress    bigint      NOT NULL,
    rests_until timestamptz NOT NULL -- while answers still arrive, the sheets are not made again before this
);

-- Grows whenever a job is made or ends.
CREATE FUNCTION run_progress(run uuid) RETURNS bigint LANGUAGE sql STABLE AS $$
    SELECT count(*) + count(outcome) FROM job WHERE run_id = run
$$;

-- A run whose sheets are out of date. With neither key nor reference, adding a row never waits for a lock.
CREATE TABLE run_change (
    run_id    uuid NOT NULL,
    tenant_id text NOT NULL
);

CREATE INDEX run_change_of_run ON run_change (run_id);

INSERT INTO run_change SELECT id, tenant_id FROM run;

CREATE FUNCTION note_run() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO run_change VALUES (NEW.id, NEW.tenant_id);
    RETURN NULL;
END $$;

CREATE FUNCTION note_answers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO run_change SELECT DISTINCT run_id, tenant_id FROM added;
    RETURN NULL;
END $$;

CREATE FUNCTION note_readings() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO run_change SELECT DISTINCT (SELECT run_id FROM job WHERE id = added.answer_id), tenant_id FROM added;
    RETURN NULL;
END $$;

-- Triggers, so that no writer can forget. The last three fire once for a batch.
CREATE TRIGGER note_change AFTER INSERT OR UPDATE OF finished_at ON run
    FOR EACH ROW EXECUTE FUNCTION note_run();
CREATE TRIGGER note_change AFTER INSERT ON answer REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION note_answers();
CREATE TRIGGER note_edit AFTER UPDATE ON answer REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION note_answers();
CREATE TRIGGER note_change AFTER INSERT ON reading REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION note_readings();
