package io.answerwatcher.system.schedules;

import static io.answerwatcher.system.harness.Configs.config;
import static io.answerwatcher.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class FairnessTest {
    private static final String SMALL_MODEL = "gpt-4o";

    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void servesASmallRunInTurnWithAnotherTenantsBacklogOnTheSameKey() {
        Client big = Client.create(watcher.operator())
                .withProject(config().intents(10).setting("samples: 5000").setting("max_concurrent_requests: 5000"));
        Client small = Client.create(watcher.operator())
                .withProject(config().intents(10).models(Configs.model("openai", SMALL_MODEL, "")));
        String backlog = startOnTheSharedKey(big);
        eventually().until(() -> watcher.simulator().calls().size() >= 5);

        JsonNode run = small.finished(startOnTheSharedKey(small));

        big.editor().post(backlog + "/cancel", null).ok();
        assertThat(run.path("status").asString()).isEqualTo("success");
        List<Boolean> wasSmall = watcher.simulator().calls().stream()
                .map(call -> call.model().equals(SMALL_MODEL))
                .toList();
        // Nine in strict turns. Calls that are released together can overtake each other on the way.
        assertThat(wasSmall.subList(wasSmall.indexOf(true), wasSmall.lastIndexOf(true)))
                .filteredOn(ofSmall -> !ofSmall)
                .as("%s", wasSmall)
                .hasSizeBetween(4, 15);
        JsonNode cancelled = big.finished(backlog);
        assertThat(cancelled.path("total_queries").asInt()).isEqualTo(50_000);
        assertThat(cancelled.path("queries_failed").asInt()).isGreaterThan(49_000);
    }

    private String startOnTheSharedKey(Client client) {
        Map<String, String> variables = new HashMap<>(Map.of("OPENAI_REQUESTS_PER_MINUTE", "600"));
        List.of("OPENAI_API_KEY", "OPENAI_BASE_URL")
                .forEach(name -> variables.put(name, watcher.variables().get(name)));
        String runs = client.project() + "/runs";
        JsonNode run = watcher.operator()
                .post(runs, Map.of("environment", Map.of("variables", variables)))
                .ok();
        return runs + "/" + run.path("run_id").asString();
    }
}
