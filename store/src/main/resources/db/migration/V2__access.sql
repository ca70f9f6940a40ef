-- Two operators who change one tenant at once must not overwrite each other.
ALTER TABLE tenant ADD COLUMN revision bigint NOT NULL DEFAULT 0;

CREATE TABLE token (
    id         text PRIMARY KEY,
    tenant_id  text        NOT NULL REFERENCES tenant ON DELETE CASCADE,
    role       text        NOT NULL CHECK (role IN ('viewer', 'editor')),
    name       text,
    digest     text        NOT NULL UNIQUE, -- SHA-256; a token is 256 random bits, so it needs no slow hash
    created_at timestamptz NOT NULL
);

CREATE INDEX token_of_tenant ON token (tenant_id, id);
CREATE INDEX run_in_order ON run (tenant_id, project_id, id);
