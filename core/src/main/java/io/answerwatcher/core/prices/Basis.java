package io.answerwatcher.core.prices;

import io.answerwatcher.core.Worded;

/** Where a cost comes from. */
public enum Basis implements Worded {
    /** The provider's own figure. */
    REPORTED,
    CATALOGUE,
    /** The config's {@code price:}. */
    OVERRIDE,
    /** The call may have been billed, but its outcome is not known. */
    ESTIMATE,
    /** As the Python tool recorded it. */
    IMPORTED,
    UNKNOWN;

    public static Basis of(String word) {
        return Worded.parse(Basis.class, word);
    }
}
