package io.answerwatcher.simulator.wire;

import java.time.Duration;

/** Why a call gets no answer, before it is put in a provider's format. */
public sealed interface Problem {
    record BadKey(String key) implements Problem {}

    record UnknownModel(String model) implements Problem {}

    /** A request that does not fit the API's schema. */
    record Malformed(String field, String message) implements Problem {}

    /** A well-formed request that the model does not take. */
    record Unsupported(String field, String message) implements Problem {}

    record RateLimited(Duration retryAfter) implements Problem {}

    record QuotaExhausted() implements Problem {}

    /** Any other status. */
    record Failure(int status, String type, String message) implements Problem {}

    /** A proxy's page in place of the provider's JSON. */
    record HtmlPage(int status) implements Problem {}
}
