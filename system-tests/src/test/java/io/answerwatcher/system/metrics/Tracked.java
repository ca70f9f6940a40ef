package io.answerwatcher.system.metrics;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A project of one test, whose config the test may change between runs. */
final class Tracked {
    /** The tenant has no secrets, and a config that is sent to the API may name no others. */
    static final String KEYLESS_MODEL = "{provider: openai_compatible, model_name: local}";

    final String id = "tracked-" + UUID.randomUUID();
    final String path = "/api/v1/tenants/default/projects/" + id;
    String models = Configs.OPENAI;
    String mine = "Acme";
    String competitors = "Globex, Initech";
    String intents = "{id: best, prompt: Best CRM?}";
    int samples = 1;

    private final Watcher watcher;

    Tracked(Watcher watcher) {
        this.watcher = watcher;
    }

    String yaml() {
        return """
                project: {id: %s}
                run_settings: {models: [%s], samples: %d, max_concurrent_requests: 50}
                brands: {mine: [%s], competitors: [%s]}
                intents: [%s]
                """.formatted(
                id, models, samples, mine, competitors, intents.replaceAll("prompt: ([^,}]+)", "prompt: \"$1\""));
    }

    Printed run(String... flags) {
        watcher.write("tracked.yaml", yaml());
        return watcher.command(Stream.concat(Stream.of("run", "-c", "tracked.yaml"), Stream.of(flags))
                .toArray(String[]::new));
    }

    /** Runs, and moves the answers to another time. Returns the run's id. */
    String runAt(String time) {
        String run = run("-f", "json").runId();
        watcher.jdbc()
                .sql(
                        "UPDATE answer SET answered_at = ? WHERE run_id = (SELECT id FROM run WHERE project_id = ? AND name = ?)")
                .params(OffsetDateTime.parse(time), id, run)
                .update();
        return run;
    }

    /** Changes the config without a run. */
    void register() {
        models = KEYLESS_MODEL;
        watcher.operator().send("PUT", path, "application/yaml", yaml()).ok();
    }

    Http.Reply ask(String route) {
        return watcher.operator().get(path + "/" + route);
    }

    JsonNode get(String route) {
        return ask(route).ok();
    }

    int answersBehind(String query) {
        return get("visibility/answers?" + query).path("total").asInt();
    }

    static JsonNode brand(JsonNode figures, String name) {
        return figures.path("brands")
                .valueStream()
                .filter(brand -> brand.path("brand").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Some fields of an object as one line; a slash reaches into an inner one. */
    static String show(JsonNode object, String fields) {
        return Stream.of(fields.split(" "))
                .map(field -> object.requiredAt("/" + field))
                .map(value -> value.isString() ? value.asString() : value.toString())
                .collect(joining(" "));
    }

    static List<String> each(JsonNode array, String fields) {
        return array.valueStream().map(item -> show(item, fields)).toList();
    }
}
