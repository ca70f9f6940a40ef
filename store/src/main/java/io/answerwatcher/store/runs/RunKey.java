package io.answerwatcher.store.runs;

import java.util.UUID;

/** A run's two names: the one in the tables, and the {@code run_id} that users see. */
public record RunKey(UUID id, String name) {}
