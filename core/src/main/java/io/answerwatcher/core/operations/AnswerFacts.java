package io.answerwatcher.core.operations;

import io.answerwatcher.core.config.Brand;
import io.answerwatcher.core.config.Intent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an operation's placeholders can say about one answer.
 *
 * @param provider that of the model that gave the answer
 * @param mentions in the order in which they are to be listed
 */
public record AnswerFacts(
        List<Brand> brands,
        Intent intent,
        String text,
        String provider,
        String modelName,
        String runId,
        Instant runTimestamp,
        List<Mention> mentions) {

    /** A watched brand that the answer names. */
    public record Mention(
            String brand, boolean mine, @Nullable Integer rank) {}
}
