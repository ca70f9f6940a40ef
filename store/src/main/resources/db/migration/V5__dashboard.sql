-- Browsers share cookies among the ports of a host, so each installation names its cookie after this.
CREATE TABLE installation (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    id       text NOT NULL DEFAULT left(gen_random_uuid()::text, 8)
);

INSERT INTO installation DEFAULT VALUES;

-- A signed-in browser, or a sign-in link that has not been used. Neither its secret nor the token is kept.
CREATE TABLE dashboard_pass (
    digest     text PRIMARY KEY,
    kind       text        NOT NULL CHECK (kind IN ('session', 'link')),
    caller     json        NOT NULL,
    expires_at timestamptz NOT NULL
);

CREATE INDEX dashboard_pass_expiry ON dashboard_pass (expires_at);
