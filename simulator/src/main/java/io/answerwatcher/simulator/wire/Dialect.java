package io.answerwatcher.simulator.wire;

import io.answerwatcher.simulator.billing.Model;
import tools.jackson.databind.JsonNode;

/** One API's requests and replies. */
public interface Dialect {
    /** Reads what it can and never refuses, so that a bad request can be logged too. */
    Question read(JsonNode body);

    /** Throws a {@link Rejection} if the real API would refuse the request. */
    void check(Question question, Model model);

    JsonNode write(Question question, Reply reply);
}
