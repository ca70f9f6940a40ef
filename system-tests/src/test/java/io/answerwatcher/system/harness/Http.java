package io.answerwatcher.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Calls the API as a client would, with one token or none. */
public record Http(URI server, String token) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(int status, HttpHeaders headers, String body) {
        public JsonNode json() {
            return Json.MAPPER.readTree(body);
        }

        /** The JSON of a reply that must have succeeded. */
        public JsonNode ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return json();
        }
    }

    public Http as(String otherToken) {
        return new Http(server, otherToken);
    }

    /** Paths are from the server's root, so they start with {@code /api/v1}. */
    public Reply get(String path) {
        return send("GET", path, null, null);
    }

    /** A reply that is too large to hold. */
    public Stream<String> lines(String path) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(server.resolve(path)).header("Authorization", "Bearer " + token);
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofLines()).body();
    }

    public Reply post(String path, Object json) {
        return send("POST", path, "application/json", json == null ? null : Json.MAPPER.writeValueAsString(json));
    }

    public Reply send(String method, String path, String contentType, String body, String... headers) {
        var request = HttpRequest.newBuilder(server.resolve(path))
                .timeout(Duration.ofSeconds(90))
                .method(
                        method,
                        body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofString(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (body != null) {
            request.header("Content-Type", contentType);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
