package io.answerwatcher.core.config;

import io.answerwatcher.core.Worded;

/** Whether a model may, must or must not use its tools. */
public enum ToolChoice implements Worded {
    AUTO,
    REQUIRED,
    NONE
}
