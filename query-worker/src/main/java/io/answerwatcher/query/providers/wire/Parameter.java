package io.answerwatcher.query.providers.wire;

import io.answerwatcher.core.Worded;

/** A request field that a question can do without. */
public enum Parameter implements Worded {
    TEMPERATURE,
    TOP_P,
    /** On chat completions, where {@code max_completion_tokens} then carries the limit. */
    MAX_TOKENS
}
