package io.answerwatcher.cli.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.answerwatcher.cli.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ValidateCommandTest {
    private static final String CONFIG = """
            run_settings:
              samples: 3
              models:
                - {provider: openai, model_name: gpt-4o-mini, env_api_key: MY_KEY}
                - {provider: openai, model_name: gpt-4o, env_api_key: MY_KEY}
            brands: {mine: [Acme], competitors: [Globex, Hooli]}
            intents: [{id: crm, prompt: Which CRM?}]
            """;

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer provider;

    @BeforeEach
    void startAProviderThatRepeatsABadKey() throws IOException {
        provider = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        provider.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            String sent = exchange.getRequestHeaders().getFirst("Authorization");
            boolean good = sent.equals("Bearer the-good-key");
            String body = good
                    ? "{\"data\": []}"
                    : "{\"error\": {\"code\": \"invalid_api_key\", \"message\": \"" + sent + "\"}}";
            exchange.sendResponseHeaders(good ? 200 : 401, body.length());
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        });
        provider.start();
    }

    @AfterEach
    void stopTheProvider() {
        provider.stop(0);
    }

    private Invocation validate(String config, String key, String... flags) throws IOException {
        Files.writeString(folder.resolve("c.yaml"), config);
        String address = "http://127.0.0.1:" + provider.getAddress().getPort() + "/v1";
        String[] args = Stream.concat(Stream.of("validate", "-c", "c.yaml"), Stream.of(flags))
                .toArray(String[]::new);
        return Invocation.of(folder, Map.of("MY_KEY", key, "OPENAI_BASE_URL", address), args);
    }

    @Test
    void countsWhatAValidConfigHoldsAndCallsNobody() throws IOException {
        Invocation done = validate(CONFIG, "any", "--format", "json");

        assertThat(done.exitCode()).isZero();
        assertThat(done.json().get("valid").booleanValue()).isTrue();
        assertThat(Stream.of(
                        "models_count", "intents_count", "my_brands_count", "competitor_brands_count", "total_queries"))
                .map(name -> done.json().get(name).intValue())
                .containsExactly(2, 1, 1, 2, 6);
        assertThat(done.err()).isEmpty();
        assertThat(requests).isEmpty();
        assertThat(validate(CONFIG, "any", "-q").out()).isEqualTo("valid\t2\t1\t6\t0\n");
    }

    @Test
    void listsEveryProblemAsJson() throws IOException {
        Invocation done = validate(CONFIG.replace("openai", "opnai").replace("samples", "sample"), "any", "-f", "json");

        JsonNode json = done.json();
        assertThat(done.exitCode()).isOne();
        assertThat(json.get("valid").booleanValue()).isFalse();
        assertThat(json.get("errors").findValuesAsString("line")).containsExactly("4", "5");
        assertThat(json.at("/warnings/0/suggestion").stringValue()).isEqualTo("Did you mean 'samples'?");
    }

    @Test
    void aMissingKeyIsAWarningUnlessKeysAreChecked() throws IOException {
        Invocation plain = validate(CONFIG, " ");

        assertThat(plain.exitCode()).isZero();
        assertThat(plain.out()).startsWith("c.yaml is valid.");
        assertThat(plain.err()).startsWith("Warning: c.yaml:4:").contains("MY_KEY");
        assertThat(validate(CONFIG, " ", "--check-keys").exitCode()).isOne();
        assertThat(requests).isEmpty();
    }

    @Test
    void triesEachKeyOnce() throws IOException {
        assertThat(validate(CONFIG, "the-good-key", "--check-keys").out()).contains("keys work");
        assertThat(requests).containsExactly("GET /v1/models");
    }

    @Test
    void namesARejectedKeyWithoutShowingIt() throws IOException {
        Invocation done = validate(CONFIG, "a-very-bad-key", "--check-keys");

        assertThat(done.exitCode()).isOne();
        assertThat(done.err())
                .contains("c.yaml:4:", "MY_KEY was rejected by openai")
                .doesNotContain("a-very-bad-key");
    }

    @Test
    void asksForAPriceWhenABudgetNeedsOne() throws IOException {
        String unknown = CONFIG.replace("gpt-4o-mini", "home-made");
        String limited = unknown.replace("samples: 3", "budget: {max_per_run_usd: 1}");

        assertThat(validate(unknown, "any"))
                .matches(done -> done.exitCode() == 0 && done.err().contains("No price"));
        assertThat(validate(limited, "any"))
                .matches(done -> done.exitCode() == 1 && done.err().contains("price:"));
        assertThat(validate(
                                limited.replace("home-made", "home-made, price: {input_per_1m: 0, output_per_1m: 0}"),
                                "any")
                        .exitCode())
                .isZero();
    }

    @Test
    void saysWhenThereIsNoSuchFile() {
        Invocation done = Invocation.of(folder, Map.of(), "validate");

        assertThat(done.exitCode()).isOne();
        assertThat(done.err()).contains("watcher.config.yaml: File not found").hasLineCount(1);
    }
}
