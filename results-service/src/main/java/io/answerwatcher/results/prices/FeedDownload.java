package io.answerwatcher.results.prices;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Fetches the feed within a limit of size, and of time from connecting to the last byte. */
record FeedDownload(Duration timeLimit) {
    static final int MAX_MEGABYTES = 2;
    static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(2);
    private static final String TOO_SLOW = "the feed did not answer in time";

    /** The message of a failure is fit to show. */
    String from(URI url) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(url)
                .header("Accept", "application/json")
                .header("User-Agent", "llm-answer-watcher")
                .build();
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(CONNECT_LIMIT)
                .build();
        try {
            HttpResponse<String> response = client.sendAsync(
                            request, BodyHandlers.limiting(BodyHandlers.ofString(StandardCharsets.UTF_8), MAX_BYTES))
                    .get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() != 200) {
                throw new IOException("the feed answered with HTTP " + response.statusCode());
            }
            return response.body();
        } catch (TimeoutException e) {
            throw new IOException(TOO_SLOW, e);
        } catch (ExecutionException e) {
            throw new IOException(explain(e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the download was interrupted", e);
        } finally {
            // Unlike close(), this does not wait for a server that has stalled.
            client.shutdownNow();
        }
    }

    private static String explain(@Nullable Throwable cause) {
        return switch (cause) {
            case HttpTimeoutException _ -> TOO_SLOW;
            case ConnectException _ -> "the feed cannot be reached";
            case IOException e
            when String.valueOf(e.getMessage()).contains("exceeds capacity") ->
                "the feed is larger than " + MAX_MEGABYTES + " MB";
            case null -> "the download failed";
            default -> "the download failed with " + cause.getClass().getSimpleName();
        };
    }
}
