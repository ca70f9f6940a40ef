package io.answerwatcher.results.metrics.counting;

import java.util.Arrays;

/** A list of numbers that only grows, with no object for each. */
final class IntList {
    private int[] values;
    private int size;

    IntList() {
        this(0);
    }

    IntList(int expected) {
        values = new int[expected];
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2 + 16);
        }
        values[size++] = value;
    }

    int[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
