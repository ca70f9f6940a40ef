package io.answerwatcher.scheduler.dispatch;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A pending job whose turn has come. A question has no prompt here: the config holds it. */
record WaitingJob(
        UUID id,
        long queueId,
        String intentId,
        int sample,
        int attempt,
        int failedCalls,
        int revision,
        @Nullable String prompt,
        @Nullable String operationId) {}
