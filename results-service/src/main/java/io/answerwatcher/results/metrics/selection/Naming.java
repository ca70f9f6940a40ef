package io.answerwatcher.results.metrics.selection;

import io.answerwatcher.core.Worded;

/** How an answer treats a brand. */
public enum Naming implements Worded {
    ANY,
    MENTIONED,
    ABSENT,
    RANKED,
    FIRST,
    POSITIVE,
    NEUTRAL,
    NEGATIVE
}
