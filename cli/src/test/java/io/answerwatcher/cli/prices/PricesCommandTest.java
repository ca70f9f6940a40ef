package io.answerwatcher.cli.prices;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.answerwatcher.cli.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PricesCommandTest {
    private static final String FEED = """
            {"updated_at": "2026-12-19", "prices": [{"id": "gpt-4o-mini", "vendor": "openai", "input": 0.3, "output": 1.2}]}
            """;

    @TempDir
    Path folder;

    @Test
    void showsRatesTiersAndAnnouncedChangesWithoutWritingAnything() {
        Invocation shown = prices("show");

        assertThat(shown.exitCode()).isZero();
        assertThat(shown.out().replaceAll(" +", " "))
                .contains("openai gpt-4o-mini $0.15 $0.075 - $0.60 $10.00/1k searches")
                .contains("above 272,000 tokens $0.20 $0.02 $0.25 $0.75")
                .contains("from 2027-01-01 $1.50 $0.15 - $7.50");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"xai, grok", "Gemini, google", "OpenAI, openai"})
    void listsOneProviderByAnyOfItsNames(String typed, String provider) {
        JsonNode listed = prices("list", "-p", typed, "-f", "json").json();

        assertThat(listed.findValuesAsString("provider")).hasSizeGreaterThan(5).containsOnly(provider);
    }

    @ParameterizedTest
    @CsvSource({"gpt-4o-2024-08-06, gpt-4o", "Haiku-4, claude-haiku-4-5", "sonar-pro, sonar-pro low"})
    void findsAModelByNameOrElseByAPartOfIt(String typed, String models) {
        assertThat(prices("show", "--model", typed, "--format", "json").json().findValuesAsString("model"))
                .containsExactly(models.split(" ", -1));
    }

    @Test
    void quietIsOneLine() {
        assertThat(prices("show", "--model", "gpt-4o-mini", "-q").out())
                .isEqualTo("1\t2026-12-20\topenai\tgpt-4o-mini\t0.15\t0.6\n");
    }

    @ParameterizedTest
    @CsvSource({"--model, gpt-4-mini, is unknown", "-p, acme, Unknown provider", "-p, openai_compatible, add price:"})
    void saysWhatItDoesNotKnow(String option, String value, String message) {
        Invocation shown = prices("show", option, value, "-f", "json");

        assertThat(shown.exitCode()).isEqualTo(1);
        assertThat(shown.json().path("error").asString()).contains(message);
    }

    @Test
    void refreshedPricesAreShownAndOutliveTheFeed() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(FEED.getBytes(StandardCharsets.UTF_8));
            }
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        try {
            assertThat(refresh(url, "-q").out()).startsWith("refreshed\t");
            assertThat(refresh(url, "-fjson").json().path("status").asString()).isEqualTo("fresh");
        } finally {
            server.stop(0);
        }

        assertThat(refresh(url, "--force"))
                .isEqualTo(new Invocation(
                        0, "Prices not refreshed: the feed cannot be reached. Keeping the cached prices.\n", ""));
        JsonNode model =
                prices("show", "-m", "gpt-4o-mini", "-f", "json").json().at("/models/0");
        assertThat(model.path("input_per_1m").decimalValue()).isEqualTo("0.3");
        assertThat(model.at("/search_fee/per_1k").asInt()).isEqualTo(10);
        assertThat(model.path("source").asString()).isEqualTo("feed");
    }

    @Test
    void offIsNotAFailureButAMalformedAddressIs() {
        assertThat(refresh("off", "--force"))
                .isEqualTo(
                        new Invocation(0, "LLM_ANSWER_WATCHER_PRICES_URL is off. Keeping the bundled prices.\n", ""));
        assertThat(refresh("prices.json", "--force").exitCode()).isEqualTo(1);
    }

    private Invocation prices(String... args) {
        return Invocation.of(
                folder,
                Map.of(),
                Stream.concat(Stream.of("prices"), Stream.of(args)).toArray(String[]::new));
    }

    private Invocation refresh(String url, String option) {
        return Invocation.of(folder, Map.of("LLM_ANSWER_WATCHER_PRICES_URL", url), "prices", "refresh", option);
    }
}
