package io.answerwatcher.system.api;

import static io.answerwatcher.simulator.Behaviour.answer;
import static io.answerwatcher.simulator.Behaviour.badKey;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Watcher;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class TenantsTest {
    private static final String JSON = "application/json";

    @RegisterExtension
    final Watcher watcher = new Watcher();

    private final Http operator = watcher.operator();

    @Test
    void runsOnTheTenantsOwnKeyAndKeepsNeitherKeyNorTokenReadable() {
        Client client = Client.create(operator).withProject(config().intents(2));

        assertThat(client.run().path("status").asString()).isEqualTo("success");
        assertThat(watcher.simulator().calls())
                .hasSize(2)
                .allMatch(call -> client.key().equals(call.request().key()));
        assertThat(client.editor().get(client.path() + "/secrets").body())
                .contains("OPENAI_API_KEY")
                .doesNotContain(client.key());
        assertThat(client.editor()
                        .get(client.path() + "/secrets/OPENAI_API_KEY")
                        .status())
                .isEqualTo(405);
        assertThat(watcher.jdbc()
                        .sql("SELECT encode(sealed, 'escape') FROM secret UNION ALL SELECT token::text FROM token")
                        .query(String.class)
                        .list())
                .noneMatch(row -> row.contains(client.key())
                        || row.contains(client.editor().token()));
    }

    @Test
    void aRevokedTokenFailsAtOnceAndOnlyItsTenantCanRevokeIt() {
        Client client = Client.create(operator);
        Client other = Client.create(operator);
        JsonNode issued = client.editor()
                .post(client.path() + "/tokens", Map.of("role", "viewer"))
                .ok();
        Http holder = operator.as(issued.path("token").asString());
        String token = "/tokens/" + issued.path("id").asString();

        assertThat(other.editor()
                        .send("DELETE", other.path() + token, null, null)
                        .status())
                .isEqualTo(404);
        assertThat(holder.get("/api/v1/me").ok().path("tenant_id").asString()).isEqualTo(client.id());
        client.editor().send("DELETE", client.path() + token, null, null).ok();
        assertThat(holder.get("/api/v1/me").status()).isEqualTo(401);
    }

    @Test
    void aProjectNamesOnlyItsTenantsSecretsAndWhatTheOperatorShared() {
        Client client = Client.create(operator);
        String yaml = config().models(Configs.ANTHROPIC).yaml();

        Http.Reply refused = client.put(Client.PROJECT, yaml);
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json().path("detail").asString())
                .startsWith("config:2: env_api_key")
                .contains("ANTHROPIC_API_KEY");

        operator.send("PATCH", client.path(), JSON, "{\"shared_secrets\": [\"ANTHROPIC_API_KEY\"]}")
                .ok();
        client.put(Client.PROJECT, yaml).ok();
        assertThat(client.run().path("status").asString()).isEqualTo("success");

        operator.send("PATCH", client.path(), JSON, "{\"shared_secrets\": []}").ok();
        Http.Reply run = client.editor().post(client.project() + "/runs", null);
        assertThat(run.status()).isEqualTo(409);
        assertThat(run.body()).contains("no secret named ANTHROPIC_API_KEY");
        assertThat(client.viewer().get(client.project() + "/runs").ok().path("items"))
                .hasSize(1);
    }

    @Test
    void anEditorCanNeitherSendAnEnvironmentNorChangeItsOwnTerms() {
        Client client = Client.create(operator).withProject(config());
        Object request =
                Map.of("environment", Map.of("variables", watcher.simulator().environment()));

        assertThat(client.editor().post(client.project() + "/runs", request).status())
                .isEqualTo(403);
        assertThat(client.editor()
                        .send("PATCH", client.path(), JSON, "{\"monthly_budget_usd\": null}")
                        .status())
                .isEqualTo(403);
        assertThat(client.editor().post(client.path() + "/resume", null).status())
                .isEqualTo(403);
    }

    @Test
    void aQueryParameterCannotStandInForTheTenantInThePath() {
        Client owner = Client.create(operator).withProject(config());
        Client other = Client.create(operator);

        assertThat(other.editor().get(other.project() + "?tenant=" + owner.id()).status())
                .isEqualTo(404);
    }

    @Test
    void oneTenantsBadKeyLeavesAnothersAloneAndItsRunCanBeRetriedWithANewOne() {
        Client broken = Client.create(operator).withProject(config().intents(12));
        Client sound = Client.create(operator).withProject(config().intents(3));
        watcher.simulator().script(request -> request.key().equals(broken.key()) ? badKey() : answer());

        String run = broken.start(Client.PROJECT);
        assertThat(broken.finished(run).path("status").asString()).isEqualTo("failed");
        assertThat(sound.run().path("status").asString()).isEqualTo("success");

        broken.setSecret("OPENAI_API_KEY", broken.key() + "-mended");
        broken.editor().post(run + "/retry", null).ok();
        assertThat(broken.finished(run).path("successful_queries").asInt()).isEqualTo(12);
    }

    @Test
    void theMonthlyBudgetHoldsOverAllProjectsAndTheStatementAddsUp() {
        // Each answer costs $0.012, far above its estimate: the first run spends two thirds of the month's money.
        watcher.simulator().script(_ -> answer().tokens(40_000, 10_000));
        Client client =
                Client.create(operator, Map.of("monthly_budget_usd", 0.036)).withProject(config().intents(2));
        client.put(
                        "second",
                        config().intents(5)
                                .setting("max_concurrent_requests: 1")
                                .yaml())
                .ok();

        assertThat(client.run().path("status").asString()).isEqualTo("success");
        assertThat(client.finished(client.start("second"))
                        .path("successful_queries")
                        .asInt())
                .isEqualTo(1);
        Http.Reply refused = client.editor().post(client.project() + "/runs", Map.of("force", true));
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("monthly_budget_usd");

        String costs = client.path() + "/costs?month=" + YearMonth.now(ZoneOffset.UTC);
        assertThat(client.viewer().get(costs).ok().path("total_cost_usd").decimalValue())
                .isEqualByComparingTo("0.036");
        String csv = client.viewer()
                .send("GET", costs, null, null, "Accept", "text/csv")
                .body();
        assertThat(csv.lines().skip(1))
                .containsExactly(
                        "crm,openai,gpt-4o-mini,question,2,80000,20000,0,0.024,0,0",
                        "second,openai,gpt-4o-mini,question,1,40000,10000,0,0.012,0,0");
        assertThat(client.viewer().get(costs + "&format=csv").body()).isEqualTo(csv);
    }

    @Test
    void aChangeLeavesTheFieldsThatItDoesNotName() {
        Client client = Client.create(operator, Map.of("monthly_budget_usd", 5, "shared_secrets", List.of("A_KEY")));

        assertThat(operator.send("PATCH", client.path(), JSON, "{\"name\": \"Acme\"}")
                        .ok()
                        .toString())
                .contains("\"name\":\"Acme\",\"monthly_budget_usd\":5,\"shared_secrets\":[\"A_KEY\"]");
        assertThat(operator.send("PATCH", client.path(), JSON, "{\"monthly_budget_usd\": null}")
                        .ok()
                        .toString())
                .contains("\"name\":\"Acme\",\"monthly_budget_usd\":null");
        assertThat(operator.post("/api/v1/tenants", Map.of("id", client.id())).status())
                .isEqualTo(409);
    }

    @Test
    void deletingATenantLeavesNoRowOfIt() {
        Client client = Client.create(operator).withProject(config());
        client.run();

        operator.send("DELETE", client.path(), null, null).ok();
        watcher.simulator().reset(); // Its ledger is gone too.

        assertThat(client.editor().get(client.path()).status()).isEqualTo(401);
        assertThat(operator.get(client.path()).status()).isEqualTo(404);
        List<String> tables = watcher.jdbc()
                .sql(
                        "SELECT table_name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_schema = 'public'")
                .query(String.class)
                .list();
        assertThat(tables)
                .contains("answer", "ledger")
                .allSatisfy(table -> assertThat(watcher.jdbc()
                                .sql("SELECT FROM " + table + " WHERE tenant_id = ?")
                                .param(client.id())
                                .query()
                                .listOfRows())
                        .as(table)
                        .isEmpty());
    }
}
