package io.answerwatcher.system.metrics;

import static io.answerwatcher.simulator.Behaviour.empty;
import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.system.metrics.Tracked.each;
import static io.answerwatcher.system.metrics.Tracked.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.answerwatcher.system.harness.Watcher;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ChangeTest {
    private static final String SECOND_WEEK = "from=2026-08-08&to=2026-08-14";

    @RegisterExtension
    final Watcher watcher = new Watcher();

    private final Tracked project = new Tracked(watcher);

    @Test
    void marksAPartialRunAndReportsNoDrop() {
        project.intents = "{id: ours, prompt: Best CRM?}, {id: theirs, prompt: Cheap CRM?}";
        project.samples = 12;
        watcher.simulator().script(request -> say(request.prompt().startsWith("Best") ? "Acme" : "Globex"));
        project.runAt("2026-08-01T09:00:00Z");
        watcher.simulator().script(request -> request.prompt().startsWith("Best") ? empty() : say("Globex"));
        project.runAt("2026-08-08T09:00:00Z");

        JsonNode change = project.get("visibility/change?" + SECOND_WEEK);

        assertThat(show(
                        change,
                        "before/partial after/partial matched_pairs unmatched_pairs mine/difference mine/verdict"))
                .isEqualTo("false true 1 1 0 within_noise");
        String firstWeek = "from=2026-08-01&to=2026-08-07";
        assertThat(project.answersBehind(firstWeek)).isEqualTo(24);
        assertThat(project.answersBehind(firstWeek + "&matched=later"))
                .isEqualTo(change.path("matched_answers_before").asInt())
                .isEqualTo(12);
        assertThat(project.answersBehind(SECOND_WEEK + "&matched=earlier")).isEqualTo(12);
    }

    @Test
    void refusesAFilterThatOnlyOtherRoutesHave() {
        project.run();

        for (String route : List.of("visibility?model_name=x", "visibility/change?intent=best", "answers?tag=buying")) {
            assertThat(project.ask(route).status()).as(route).isEqualTo(400);
        }
        assertThat(project.get("answers?model_name=x&tag=").path("items")).isEmpty();
    }

    @Test
    void callsARealDropAndNotesThatAnotherModelAnswered() {
        project.samples = 12;
        watcher.simulator().script(_ -> say("Acme or Globex").answeredBy("gpt-4o-mini-2024-07-18"));
        String first = project.runAt("2026-08-07T09:00:00Z");
        watcher.simulator().script(_ -> say("Globex").answeredBy("gpt-4o-mini-2026-08-01"));
        String second = project.runAt("2026-08-14T09:00:00Z");

        JsonNode change = project.get("visibility/change?" + SECOND_WEEK);

        assertThat(each(change.path("brands"), "brand before after real verdict"))
                .containsExactly(
                        "Acme 1 0 true fell", "Globex 1 1 false within_noise", "Initech 0 0 false within_noise");
        assertThat(each(change.path("model_changes"), "series before/0 after/0"))
                .containsExactly("openai/gpt-4o-mini gpt-4o-mini-2024-07-18 gpt-4o-mini-2026-08-01");
        assertThat(project.get("visibility/change?run_id=" + second + "&before_run_id=" + first))
                .isEqualTo(change);
        JsonNode glances = watcher.operator()
                .get("/api/v1/tenants/default/visibility?limit=1000&" + SECOND_WEEK)
                .ok();
        assertThat(glances.path("items")
                        .valueStream()
                        .filter(glance -> show(glance, "project_id").equals(project.id)))
                .singleElement()
                .extracting(glance -> show(glance, "coverage/answers mine/visibility change/verdict trend/0/day"))
                .isEqualTo("12 0 fell 2026-08-14");
    }

    @Test
    void doesNotMatchAnIntentThatWasReworded() {
        project.runAt("2026-08-01T09:00:00Z");
        project.intents = "{id: best, prompt: Best helpdesk?}";
        project.runAt("2026-08-08T09:00:00Z");

        assertThat(show(project.get("visibility/change?" + SECOND_WEEK), "mine/verdict mine/difference"))
                .isEqualTo("not_comparable null");
    }

    @Test
    void aDryRunSaysWhatPrecisionTheSamplesBuy() {
        project.intents = "{id: a, prompt: Best CRM?}, {id: b, prompt: Cheap CRM?}, {id: c, prompt: Is Acme good?}";
        project.samples = 10;

        JsonNode estimate = project.run("--dry-run", "-f", "json").exitedWith(0).json();

        JsonNode precision = estimate.path("precision");
        assertThat(show(precision, "branded_intents configured/samples configured/answers alternatives/0/samples"))
                .isEqualTo("1 10 20 38");
        assertThat(precision.at("/configured/margin").asDouble()).isCloseTo(0.2007, within(0.0001));
        assertThat(precision.at("/alternatives/0/estimated_cost_usd").asDouble())
                .isCloseTo(estimate.path("estimated_cost_usd").asDouble() * 3.8, within(1e-9));
        assertThat(project.run("--dry-run").out().replaceAll(" +", " "))
                .contains("10 (configured) 20 +/- 20 points 61 points");
        assertThat(watcher.simulator().calls()).isEmpty();
    }
}
