-- Lets the purge find expired bodies without reading the others.
CREATE INDEX provider_body_by_age ON provider_body (called_at);
