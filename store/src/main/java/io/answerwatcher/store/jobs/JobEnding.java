package io.answerwatcher.store.jobs;

import io.answerwatcher.core.Outcome;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How one job ends, with the reason where that is not an answer. */
public record JobEnding(
        UUID id,
        Outcome outcome,
        @Nullable String errorCode,
        @Nullable String errorMessage) {
    public static JobEnding of(UUID id, Outcome outcome, String reason) {
        return new JobEnding(id, outcome, outcome.word(), reason);
    }
}
