package io.answerwatcher.system.metrics;

import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CountingTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void smoke() {
        var run = watcher.run(config().intents(3).models(Configs.model("openai", "gpt-4o-mini", "tools: [{type: web_search}]"))).exitedWith(0);
        for (String p : "visibility visibility/breakdown?by=intent visibility/grid visibility/change?from=2026-12-01&to=2026-12-31 visibility/answers?brand=Zorvane sources/domains sources/pages search-queries discoveries gaps ../../visibility".split(" ")) {
            var r = watcher.operator().get("/api/v1/tenants/default/projects/" + run.json().path("project_id").asString() + "/" + p);
            System.out.println("SMOKE " + p + " " + r.status() + " " + r.body());
        }
    }
}
