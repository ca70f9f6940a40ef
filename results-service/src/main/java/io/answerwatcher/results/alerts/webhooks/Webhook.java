package io.answerwatcher.results.alerts.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A webhook as its tenant sees it. The rest of its URL is never shown.
 *
 * @param secret only in the reply that created it
 */
public record Webhook(
        String id,
        WebhookFormat format,
        String host,
        Instant createdAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String secret) {
    Webhook showing(String newSecret) {
        return new Webhook(id, format, host, createdAt, newSecret);
    }

    @Override
    public String toString() {
        return "Webhook " + id;
    }
}
