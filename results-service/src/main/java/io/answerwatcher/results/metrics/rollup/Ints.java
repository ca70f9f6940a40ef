package io.answerwatcher.results.metrics.rollup;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A column of numbers that never changes. */
public final class Ints {
    @JsonValue
    private final int[] values;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Ints(int[] values) {
        this.values = values;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return values.length;
    }
}
