-- How many jobs of a run may wait at the workers, beyond its slots, to take a slot the moment that a call returns.
-- A run of few slots has none: it loses little by waiting until each result is stored, and a bad key then costs least.
CREATE FUNCTION standby_jobs(run run) RETURNS integer LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN run.max_concurrent_requests > 50 AND run.delay_seconds = 0
                THEN run.max_concurrent_requests * 3 / 4 ELSE 0 END
$$;
