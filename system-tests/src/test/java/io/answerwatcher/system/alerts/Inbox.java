package io.answerwatcher.system.alerts;

import static io.answerwatcher.system.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.answerwatcher.core.Json;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;

/** A webhook's receiving end, on loopback. */
final class Inbox implements AutoCloseable {
    static final int NEVER_REPLIES = 0;

    final List<Received> received = new CopyOnWriteArrayList<>();
    volatile int status = 204;
    private final HttpServer server;

    record Received(Headers headers, String body) {
        String id() {
            return headers.getFirst("webhook-id");
        }

        JsonNode json() {
            return Json.MAPPER.readTree(body);
        }

        String type() {
            return json().path("type").asString();
        }
    }

    Inbox() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            int reply = status;
            received.add(new Received(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            if (reply != NEVER_REPLIES) {
                exchange.sendResponseHeaders(reply, -1);
            }
        });
        server.start();
    }

    Http.Reply register(Client client, String id, String format) {
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/credential-in-the-path";
        String body = Json.MAPPER.writeValueAsString(Map.of("url", url, "format", format));
        return client.editor().send("PUT", client.path() + "/webhooks/" + id, "application/json", body);
    }

    /** Waits for the nth request, counted from 1. */
    Received await(int number) {
        eventually().until(() -> received.size() >= number);
        return received.get(number - 1);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
