package io.answerwatcher.query.providers.wire;

import tools.jackson.databind.JsonNode;

/** Why a model stopped. */
public sealed interface Finish {
    record Complete() implements Finish {}

    record CutShort(String reason) implements Finish {}

    /** By the model, or by a filter around it. */
    record Refused(String reason) implements Finish {}

    /** The turn goes on when its content is sent back. */
    record Paused(JsonNode content) implements Finish {}

    /** The body reports an error, although its status did not. */
    record Failed(JsonNode report) implements Finish {}

    /** The body is JSON, but not this API's. */
    record Foreign() implements Finish {}

    /** For a body without the part that holds the answer. */
    static Finish ofAnswerless(JsonNode body) {
        boolean error =
                body.hasNonNull("error") || Nodes.text(body.path("object")).equals("error");
        return error ? new Failed(body) : new Foreign();
    }
}
