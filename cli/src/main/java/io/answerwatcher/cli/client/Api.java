package io.answerwatcher.cli.client;

import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.core.Json;
import io.answerwatcher.results.web.Page;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;

/** The HTTP API as a command uses it. Every request is safe to repeat, and is repeated while the services are away. */
public final class Api implements AutoCloseable {
    public static final String DEFAULT_TENANT = "default";

    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final int TRIES_AT_FIRST = 4;
    /** Once the services have answered, a minute of silence is taken for a restart. */
    private static final int TRIES_ONCE_REACHED = 120;

    private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final Server server;
    private final String tenantId;
    private volatile boolean reached;

    public Api(Server server, String tenantId) {
        this.server = server;
        this.tenantId = tenantId;
    }

    public boolean isLocal() {
        return server.isLocal();
    }

    public Route tenant() {
        return Route.ROOT.then("tenants", tenantId);
    }

    public Route project(String projectId) {
        return tenant().then("projects", projectId);
    }

    public <T> T get(Route route, Class<T> type) throws InterruptedException {
        return Json.MAPPER.readValue(send("GET", route, null), type);
    }

    public <T> T post(Route route, @Nullable Object body, Class<T> type) throws InterruptedException {
        return Json.MAPPER.readValue(send("POST", route, body), type);
    }

    /** Hands over every item of a paged list, holding one page at a time. */
    public <T> void forEach(Route list, Class<T> type, Consumer<T> action) throws InterruptedException {
        JavaType pageType = Json.MAPPER.getTypeFactory().constructParametricType(Page.class, type);
        String after = null;
        do {
            Page<T> page =
                    Json.MAPPER.readValue(send("GET", list.with("limit", 500).with("after", after), null), pageType);
            page.items().forEach(action);
            after = page.next();
        } while (after != null);
    }

    /** Sends a body as JSON, and returns the reply's. A refusal ends the command with the server's own words. */
    public byte[] send(String method, Route route, @Nullable Object body) throws InterruptedException {
        String idempotencyKey = UUID.randomUUID().toString();
        for (int tries = 1; ; tries++) {
            Server.Door door = server.door();
            boolean last = tries >= (reached || server.isLocal() ? TRIES_ONCE_REACHED : TRIES_AT_FIRST);
            HttpRequest request = HttpRequest.newBuilder(route.at(door.url()))
                    .timeout(Duration.ofMinutes(5))
                    .header("Authorization", "Bearer " + door.token())
                    .header("Content-Type", "application/json")
                    .header("Idempotency-Key", idempotencyKey)
                    .method(
                            method,
                            body == null
                                    ? HttpRequest.BodyPublishers.noBody()
                                    : HttpRequest.BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(body)))
                    .build();
            try {
                HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
                reached = true;
                if (response.statusCode() / 100 == 2) {
                    return response.body();
                }
                if (last || !PASSING.contains(response.statusCode())) {
                    throw refusal(door, response);
                }
            } catch (IOException e) {
                if (last) {
                    throw CommandFailure.storage("The services at " + door + " cannot be reached.", e);
                }
            }
            Thread.sleep(PAUSE);
        }
    }

    private static CommandFailure refusal(Server.Door door, HttpResponse<byte[]> response) {
        String message = "The services at " + door + " answered with status " + response.statusCode() + ".";
        try {
            message = Json.MAPPER.readTree(response.body()).path("detail").asString(message);
        } catch (JacksonException notAProblemDocument) {
            message += " Is that the right address?";
        }
        return response.statusCode() / 100 == 4
                ? CommandFailure.badInput(message)
                : CommandFailure.storage(message, null);
    }

    @Override
    public void close() {
        http.shutdownNow();
        server.close();
    }
}
