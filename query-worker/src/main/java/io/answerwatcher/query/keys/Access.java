package io.answerwatcher.query.keys;

import io.answerwatcher.query.providers.Endpoint;
import io.answerwatcher.store.keys.KeyFingerprint;
import java.util.OptionalDouble;

/** Whether a job can reach its provider, and how. */
public sealed interface Access {
    /** The limit is the fleet's, and empty when there is none. */
    record Granted(Endpoint endpoint, OptionalDouble requestsPerMinute) implements Access {
        /** Tells keys apart, so that each has its own limiter and circuit. */
        public String identity() {
            return endpoint.baseUrl() + " " + KeyFingerprint.of(endpoint.key());
        }
    }

    record Denied(String reason) implements Access {}
}
