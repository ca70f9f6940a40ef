package io.answerwatcher.core.config;

import io.answerwatcher.core.Worded;

/** Who finds the brands in an answer: the rule-based reader, a model, or both. */
public enum ExtractionMethod implements Worded {
    REGEX,
    FUNCTION_CALLING,
    HYBRID
}
