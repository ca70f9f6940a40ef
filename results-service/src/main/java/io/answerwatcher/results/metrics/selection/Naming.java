package io.answerwatcher.results.metrics.selection;

import io.answerwatcher.core.Worded;
import org.jspecify.annotations.Nullable;

/** How an answer treats a brand. */
public enum Naming implements Worded {
    ANY,
    MENTIONED,
    ABSENT,
    RANKED,
    FIRST,
    POSITIVE,
    NEUTRAL,
    NEGATIVE;

    /** A brand alone asks for the answers that mention it. */
    public static Naming impliedBy(@Nullable String brand) {
        return brand == null ? ANY : MENTIONED;
    }
}
