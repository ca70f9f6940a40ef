package io.answerwatcher.core.budget;

import io.answerwatcher.core.Purpose;

/** Calls that are queued together and cost alike: one purpose, on one model with its settings. */
public record CallKind(Purpose purpose, String series) {}
