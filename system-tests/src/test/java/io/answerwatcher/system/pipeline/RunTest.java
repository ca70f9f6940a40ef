package io.answerwatcher.system.pipeline;

import static io.answerwatcher.simulator.Behaviour.answer;
import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class RunTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void asksSixProvidersAndBooksWhatTheyBilled() {
        Printed run = watcher.run(
                        config().models(Configs.SIX_PROVIDERS).intents(3).setting("samples: 2"))
                .exitedWith(0);

        assertThat(run.json().path("status").asString()).isEqualTo("success");
        for (String count : List.of("total_queries", "successful_queries", "queries_completed")) {
            assertThat(run.json().path(count).asInt()).as(count).isEqualTo(36);
        }
        assertThat(run.json().path("queries_failed").asInt()).isZero();
        assertThat(run.json().path("total_cost_usd").decimalValue())
                .isEqualByComparingTo(watcher.simulator().bill());
        assertThat(run.each("status")).hasSize(36).containsOnly("answered");
        assertThat(run.each("sample")).containsOnly("1", "2");
        assertThat(watcher.simulator().calls()).hasSize(36);
    }

    @Test
    void writesALineForEachQueryWithRanksAmongAllOptions() {
        watcher.simulator()
                .script(_ ->
                        say("Try these:\n\n1. **Tarnwillow** - new.\n2. **Quillfern** - simple.\n3. **Zorvane** - big.\n")
                                .tokens(150, 500)
                                .answeredBy("gpt-4o-mini-2024-07-18"));

        JsonNode line = watcher.run(config()).exitedWith(0).answers().getFirst();

        assertThat(line.toString()).startsWith("""
                {"intent_id":"q1","model_provider":"openai","model_name":"gpt-4o-mini","answered_by":"gpt-4o-mini-2024-07-18",\
                "sample":1,"status":"answered","text":"Try these:""");
        assertThat(line.toString()).contains("""
                "error":null,"input_tokens":150,"cached_input_tokens":0,"output_tokens":500,"searches":0,"cost_usd":0.0003225,\
                "search_queries":[],"citations":[]""");
        assertThat(line.path("mentions").valueStream())
                .extracting(
                        m -> m.path("brand").asString(),
                        m -> m.path("is_mine").asBoolean(),
                        m -> m.path("rank").asInt())
                .containsExactly(tuple("Quillfern", true, 2), tuple("Zorvane", false, 3));
    }

    @Test
    void chargesASearchFeeForEachSearchThatRanAndKeepsTheCitations() {
        watcher.simulator()
                .script(request -> request.prompt().equals(Configs.prompt(1))
                        ? say("Nothing to look up.").searches(0).tokens(1_000, 1_000)
                        : answer().searches(2)
                                .citing("https://www.reviews.example/crm")
                                .tokens(1_000, 1_000));

        Printed run = watcher.run(
                config().intents(2).models(Configs.model("openai", "gpt-4o-mini", "tools: [{type: web_search}]")));

        assertThat(run.exitedWith(0).each("cost_usd")).containsExactly("0.00075", "0.02075");
        assertThat(run.each("searches")).containsExactly("0", "2");
        assertThat(run.answers().getLast().path("search_queries")).isNotEmpty();
        assertThat(run.answers().getLast().path("citations").findValuesAsString("domain"))
                .contains("reviews.example");
    }
}
