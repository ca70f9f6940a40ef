package io.answerwatcher.store.runs;

import io.answerwatcher.core.Worded;

/** What started a run. */
public enum RunOrigin implements Worded {
    COMMAND,
    API,
    SCHEDULE,
    IMPORT
}
