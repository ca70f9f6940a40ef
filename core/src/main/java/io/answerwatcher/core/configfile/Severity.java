package io.answerwatcher.core.configfile;

import io.answerwatcher.core.Worded;

/** Whether a problem stops a config from being used. */
public enum Severity implements Worded {
    ERROR,
    WARNING
}
