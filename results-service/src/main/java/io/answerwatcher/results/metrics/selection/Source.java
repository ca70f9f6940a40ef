package io.answerwatcher.results.metrics.selection;

import io.answerwatcher.core.Worded;

/** Where answers came from. */
public enum Source implements Worded {
    API,
    IMPORT,
    BOTH;

    public boolean admits(boolean imported) {
        return this != (imported ? API : IMPORT);
    }
}
