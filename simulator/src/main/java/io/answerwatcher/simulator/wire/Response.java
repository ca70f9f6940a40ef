package io.answerwatcher.simulator.wire;

import io.answerwatcher.core.Json;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An HTTP response, ready to send. */
public record Response(int status, String contentType, Map<String, String> headers, String body) {
    public static Response json(int status, JsonNode body) {
        return new Response(status, "application/json", Map.of(), Json.MAPPER.writeValueAsString(body));
    }

    Response with(Map<String, String> newHeaders) {
        return new Response(status, contentType, newHeaders, body);
    }
}
