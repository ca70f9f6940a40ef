package io.answerwatcher.system.api;

import static io.answerwatcher.simulator.Behaviour.answer;
import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.system.harness.Configs.config;
import static io.answerwatcher.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ProjectsTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    private final Client client = Client.create(watcher.operator());
    private final String project = client.project();

    @Test
    void eachChangeIsAVersionAndOldAnswersRemain() {
        client.withProject(config().intents(2)).withProject(config().intents(2)).run();
        String replaced = config().yaml().replace("q1", "other");

        assertThat(client.put(Client.PROJECT, replaced).ok().path("version").asInt())
                .isEqualTo(2);
        assertThat(all("/versions?", "version")).containsExactly("2", "1");
        assertThat(client.viewer()
                        .get(project + "/versions/2")
                        .ok()
                        .at("/config/text")
                        .asString())
                .isEqualTo(replaced);
        assertThat(all("/answers?", "intent_id")).containsExactlyInAnyOrder("q1", "q2");
    }

    @Test
    void refusesAConfigInTheWordsOfTheCommandLine() {
        String yaml = config().setting("samples: many")
                .setting("budget: {max_per_rum_usd: 1}")
                .yaml();
        watcher.write("config", yaml);

        List<String> lines = client.put(Client.PROJECT, yaml)
                .json()
                .path("detail")
                .asString()
                .lines()
                .toList();

        Printed validate = watcher.command("validate", "-c", "config").exitedWith(1);
        assertThat(lines)
                .hasSize(2)
                .allSatisfy(line -> assertThat(validate.out() + validate.err()).contains(line));
    }

    @Test
    void requestsWithOneIdempotencyKeyMakeOneRun() {
        client.withProject(config());

        var replies = IntStream.range(0, 8)
                .mapToObj(_ -> Watcher.meanwhile(
                        () -> client.editor().send("POST", project + "/runs", null, null, "Idempotency-Key", "monday")))
                .toList();

        List<String> runIds = replies.stream()
                .map(reply -> reply.join().ok().path("run_id").asString())
                .distinct()
                .toList();
        assertThat(all("/runs?", "run_id")).hasSize(1).isEqualTo(runIds);
    }

    @Test
    void pagesAndFiltersAnswersMentionsAndCitations() {
        watcher.simulator()
                .script(request -> request.prompt().equals(Configs.prompt(1))
                        ? say(
                                "1. **Zorvane** - big. See https://a.example/1\n2. **Quillfern** - simple. See https://b.example/2")
                        : say("Try Quillfern."));
        client.withProject(config().intents(2));
        String first = client.run().path("run_id").asString();
        String second = client.run().path("run_id").asString();

        assertThat(all("/runs?", "run_id")).containsExactly(second, first);
        assertThat(all("/answers?", "run_id")).containsExactly(first, first, second, second);
        assertThat(all("/answers?brand=zorvane&status=answered&from=2020-01-01&to=", "intent_id"))
                .containsExactly("q1", "q1");
        for (String none :
                List.of("status=failed", "to=2020-01-01", "model_name=other", "series=other", "model_provider=grok")) {
            assertThat(all("/answers?" + none, "id")).as(none).isEmpty();
        }
        assertThat(all("/mentions?", "brand")).hasSize(6);
        assertThat(all("/mentions?intent_id=q1&run_id=" + second, "rank")).containsExactly("2", "1");
        assertThat(all("/citations?", "domain")).containsExactly("a.example", "b.example", "a.example", "b.example");

        String answer = "/answers/" + all("/mentions?intent_id=q2", "answer_id").getFirst();
        assertThat(client.viewer().get(project + answer).ok().path("text").asString())
                .isEqualTo("Try Quillfern.");
        Client other = Client.create(watcher.operator()).withProject(config());
        assertThat(other.viewer().get(other.project() + answer).status()).isEqualTo(404);
    }

    @Test
    void aPausedProjectOrTenantStartsNoRun() {
        client.withProject(config());

        for (String path : List.of(project, client.path())) {
            watcher.operator().post(path + "/pause", null).ok();
            Http.Reply refused = client.editor().post(project + "/runs", null);
            assertThat(refused.status()).isEqualTo(409);
            assertThat(refused.body()).contains("is paused");
            watcher.operator().post(path + "/resume", null).ok();
        }
        assertThat(client.run().path("status").asString()).isEqualTo("success");
    }

    @Test
    void deletingAProjectStopsItsRunAndKeepsTheCostOfTheCallsInFlight() {
        var release = new CountDownLatch(1);
        watcher.simulator().script(_ -> answer().heldUntil(release));
        String run = client.withProject(config().intents(10).setting("max_concurrent_requests: 2"))
                .start(Client.PROJECT);
        eventually().until(() -> watcher.simulator().inFlight() == 2);

        var deleted = Watcher.meanwhile(() -> client.editor().send("DELETE", project, null, null));
        eventually().until(() -> client.viewer().get(run).ok().hasNonNull("cancelled_at"));
        release.countDown();

        assertThat(deleted.join().status()).isEqualTo(204);
        assertThat(client.viewer().get(project).status()).isEqualTo(404);
        assertThat(watcher.simulator().calls()).hasSize(2);
        assertThat(client.viewer()
                        .get(client.path() + "/costs")
                        .ok()
                        .path("total_cost_usd")
                        .decimalValue())
                .isEqualByComparingTo(watcher.simulator().bill());
    }

    /** One field of a list's items, fetched one to a page, with the cursor under each of its names in turn. */
    private List<String> all(String list, String field) {
        List<String> values = new ArrayList<>();
        String cursor = "";
        do {
            String name = List.of("after", "cursor", "next").get(values.size() % 3);
            JsonNode page = client.viewer()
                    .get(project + list + "&limit=1&" + name + "=" + cursor)
                    .ok();
            page.path("items").forEach(item -> values.add(item.path(field).asString()));
            cursor = page.hasNonNull("next") ? page.path("next").asString() : null;
        } while (cursor != null);
        return values;
    }
}
