package io.answerwatcher.system.api;

import static io.answerwatcher.system.harness.Configs.config;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.configfile.ConfigLimits;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Watcher;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class BadInputTest {
    private static final String JSON = "application/json";

    /** The method, the path (T is a tenant's and P a project's), the body, and the field that the reply must name. */
    private static final String MISTAKES = """
            POST  | /api/v1/tenants | {}                                           | id
            POST  | /api/v1/tenants | {"id": "a/b"}                                | id
            POST  | /api/v1/tenants | {"id": 7}                                    | id
            POST  | /api/v1/tenants | {"id": "a", "name": "x\\u0000"}              | name
            POST  | /api/v1/tenants | {"id": "a", "monthly_budget": 5}             | monthly_budget
            POST  | /api/v1/tenants | {"id": "a", "monthly_budget_usd": "lots"}    | monthly_budget_usd
            POST  | /api/v1/tenants | {"id": "a", "monthly_budget_usd": -1}        | monthly_budget_usd
            POST  | /api/v1/tenants | {"id": "a", "monthly_budget_usd": 1e999999}  | monthly_budget_usd
            POST  | /api/v1/tenants | {"id": "a", "monthly_budget_usd": 1e-999999} | monthly_budget_usd
            POST  | /api/v1/tenants | {"id": "a", "shared_secrets": "KEY"}         | shared_secrets
            POST  | /api/v1/tenants | {"id": "a", "shared_secrets": [null]}        | shared_secrets[0]
            POST  | /api/v1/tenants | {"id": "a", "shared_secrets": ["LLM_ANSWER_WATCHER_SECRET_KEY"]} | shared_secrets[0]
            POST  | /api/v1/tenants | {"id": "a", "id": "b"}                       | body
            POST  | /api/v1/tenants | {"id": "a"                                   | body
            POST  | /api/v1/tenants | []                                           | body
            POST  | /api/v1/tenants | null                                         | body
            POST  | /api/v1/tenants |                                              | body
            PATCH | T               | {"budget": 1}                                | budget
            POST  | T/tokens        | {"role": "admin"}                            | role
            POST  | T/tokens        | {"role": "operator"}                         | role
            POST  | T/tokens        | {}                                           | role
            PUT   | T/secrets/KEY   | {"value": " "}                               | value
            PUT   | T/secrets/KEY   | {"value": "two\\nlines"}                     | value
            PUT   | T/secrets/a-b   | {"value": "x"}                               | name
            PUT   | P               |                                              | config
            POST  | P/runs          | {"force": "yes"}                             | force
            POST  | P/runs          | {"intents": ["none"]}                        | intents
            POST  | P/runs          | {"config": {"file_name": "x"}}               | config.text
            GET   | P/answers?limit=0                  | | limit
            GET   | P/answers?limit=99999999999        | | limit
            GET   | P/answers?status=lost              | | status
            GET   | P/answers?from=%2B999999-01-01     | | from
            GET   | P/answers?from=2026-02-02&to=2026-02-01 | | from
            GET   | P/answers?brand=a%00               | | brand
            GET   | P/answers?cursor=nonsense          | | cursor
            GET   | P/answers/nonsense                 | | id
            GET   | P/mentions?after=nonsense          | | after
            GET   | P/runs?next=nonsense               | | next
            GET   | T/projects?after=a%20b             | | after
            GET   | T/costs?month=2026-13              | | month
            GET   | T/costs?format=xml                 | | format
            """;

    @RegisterExtension
    final Watcher watcher = new Watcher();

    private final Http operator = watcher.operator();
    private final Client client = Client.create(operator).withProject(config());

    @Test
    void namesTheFieldOfEachMistake() {
        assertThat(MISTAKES.lines()).allSatisfy(line -> {
            String[] cells = line.split(" *\\| *", -1);
            String path = cells[1].replaceFirst("^T", client.path()).replaceFirst("^P", client.project());

            JsonNode problem = problem(400, operator.send(cells[0], path, JSON, cells[2].isEmpty() ? null : cells[2]));

            assertThat(problem.path("field").asString()).as(problem.toString()).isEqualTo(cells[3]);
        });
    }

    @Test
    void answersEveryOtherRefusalWithAProblemToo() {
        problem(400, client.put("-dash", config().yaml()));
        problem(400, operator.get(client.project() + "/runs/a%00"));
        problem(400, operator.get(client.path() + "/projects/a;b"));
        problem(400, operator.get(client.project() + "/answers?brand=%FF"));
        problem(401, operator.as(null).get(client.path()));
        problem(404, operator.get("/api/v1/nothing"));
        problem(404, operator.send("GET", "/api/v1/tenants/nobody/costs", null, null, "Accept", "text/csv"));
        problem(405, operator.send("DELETE", "/api/v1/tenants", null, null));
        problem(415, operator.send("POST", "/api/v1/tenants", "text/plain", "{}"));
        problem(415, operator.send("PUT", client.project(), "image/png", config().yaml()));
    }

    @Test
    void refusesABodyPastTheLimitWhetherOrNotItsLengthIsDeclared() throws Exception {
        String tooLong = " ".repeat(ConfigLimits.MAX_BYTES + 1);
        problem(413, client.put(Client.PROJECT, tooLong));

        var chunked = HttpRequest.newBuilder(operator.server().resolve(client.path() + "/tokens"))
                .headers("Authorization", "Bearer " + operator.token(), "Content-Type", JSON)
                .POST(HttpRequest.BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(tooLong.getBytes(UTF_8))));
        try (var http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()) {
            assertThat(http.send(chunked.build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(413);
        }
    }

    @Test
    void neverRepeatsAKeyThatWasSentWrongly() {
        for (String body : List.of("{\"value\": skTopSecret}", "{\"value\": [\"skTopSecret\"]}", "\"skTopSecret\"")) {
            assertThat(problem(400, operator.send("PUT", client.path() + "/secrets/KEY", JSON, body))
                            .toString())
                    .doesNotContain("TopSecret");
        }
    }

    private static JsonNode problem(int status, Http.Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(reply.json().path("detail").asString()).isNotBlank();
        return reply.json();
    }
}
