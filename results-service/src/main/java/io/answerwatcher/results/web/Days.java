package io.answerwatcher.results.web;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Checks a period that a request gives as two days. */
public final class Days {
    private Days() {}

    public static void checkOrder(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from != null && to != null && from.isAfter(to)) {
            throw Refusal.badField("from", "from must not be after to.");
        }
    }
}
