package io.answerwatcher.system.metrics;

import static io.answerwatcher.simulator.Behaviour.empty;
import static io.answerwatcher.simulator.Behaviour.refusal;
import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.simulator.Behaviour.unknownModel;
import static io.answerwatcher.system.harness.Eventually.eventually;
import static io.answerwatcher.system.metrics.Tracked.brand;
import static io.answerwatcher.system.metrics.Tracked.each;
import static io.answerwatcher.system.metrics.Tracked.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Which answers count. */
class CountingTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    private final Tracked project = new Tracked(watcher);

    @Test
    void aBrandOnASubdomainDoesNotOwnTheSite() {
        var hosted = new Tracked(watcher);
        hosted.mine = "{name: Acme, domains: [acme.bigcloud.example]}";
        hosted.competitors = "{name: Globex, domains: [globex.example]}";
        watcher.simulator()
                .script(_ -> say("Acme, see https://acme.bigcloud.example/a and https://docs.globex.example/b"));
        hosted.run().exitedWith(0);

        assertThat(Tracked.each(hosted.get("sources/domains").path("items"), "domain owner"))
                .containsExactlyInAnyOrder("bigcloud.example third_party", "globex.example competitor");
        assertThat(Tracked.each(hosted.get("sources/pages").path("items"), "owner"))
                .containsExactlyInAnyOrder("mine", "competitor");
    }

    @Test
    void aReportTakesTheApisFiltersAndWarnsOfBrandsThatItCannotShow() {
        var changed = new Tracked(watcher);
        changed.run().exitedWith(0);
        changed.competitors += ", Hooli";
        watcher.write("tracked.yaml", changed.yaml());

        assertThat(changed.ask("report?intent_id=none").body()).contains("Question: none");
        assertThat(watcher.command("report", "-c", "tracked.yaml").exitedWith(0).err())
                .contains("reextract");
    }

    @Test
    void failureIsNotAbsence() {
        project.models = Configs.OPENAI + ", " + Configs.ANTHROPIC;
        project.intents = "{id: a, prompt: Best CRM?}, {id: b, prompt: Cheap CRM?}, {id: c, prompt: Secret CRM?}";
        watcher.simulator()
                .script(request -> request.model().startsWith("claude")
                        ? unknownModel()
                        : switch (request.prompt()) {
                            case "Best CRM?" -> say("Acme");
                            case "Cheap CRM?" -> empty();
                            default -> refusal();
                        });

        project.run().exitedWith(3);

        JsonNode figures = project.get("visibility");
        assertThat(show(figures, "answers queries empty refused failed partial"))
                .isEqualTo("1 6 1 1 3 true");
        assertThat(each(figures.path("brands"), "brand is_mine mentions visibility"))
                .containsExactly("Acme true 1 1", "Globex false 0 0", "Initech false 0 0");
        assertThat(brand(figures, "Acme").path("visibility_low").asDouble()).isCloseTo(0.2065, within(0.0001));
        assertThat(show(
                        project.get("visibility?model_provider=anthropic"),
                        "answers mine/visibility mine/share_of_voice"))
                .isEqualTo("0 null null");
        assertThat(project.answersBehind("brand=Acme&naming=absent")).isZero();
        assertThat(project.answersBehind("standing=failed")).isEqualTo(3);
    }

    @Test
    void reportsBrandedIntentsApartAndFollowsAChangeOfMyBrands() {
        project.intents = "{id: good, prompt: Is Acme good?}, {id: best, prompt: Best CRM?}";
        watcher.simulator()
                .script(request -> say(request.prompt().contains("Acme") ? "Acme is good." : "1. Globex\n2. Hooli"));

        String printed = project.run().exitedWith(0).out();

        assertThat(printed.replaceAll(" +", " "))
                .containsSubsequence(
                        "Globex 1 of 1 100% 21% to 100% 1.0",
                        "Acme (mine) 0 of 1 0%", "When the prompt names us", "Acme (mine) 1 of 1");
        String counts = "answers branded_left_out mine/mentions";
        assertThat(show(project.get("visibility"), counts)).isEqualTo("1 1 0");
        assertThat(show(project.get("visibility?branded=only"), counts)).isEqualTo("1 0 1");
        assertThat(show(project.get("visibility?branded=include"), counts)).isEqualTo("2 0 1");

        project.mine = "Hooli";
        project.register();

        eventually()
                .untilAsserted(() ->
                        assertThat(show(project.get("visibility"), counts)).isEqualTo("2 0 1"));
    }

    @Test
    void readsHistoryAgainForANewBrandAndCountsNoAnswerAgainstItMeanwhile() {
        project.samples = 4;
        watcher.simulator().script(_ -> say("1. Hooli\n2. Acme"));
        project.run().exitedWith(0);
        assertThat(each(project.get("discoveries").path("items"), "name answers"))
                .containsExactly("Hooli 4");

        project.competitors = "Globex, Hooli";
        project.register();

        eventually().until(() -> {
            JsonNode figures = project.get("visibility");
            int answers = figures.path("answers").asInt();
            assertThat(answers + figures.path("waiting").asInt()).isEqualTo(4);
            assertThat(brand(figures, "Hooli").path("mentions").asInt()).isEqualTo(answers);
            assertThat(brand(figures, "Acme").path("mentions").asInt()).isEqualTo(answers);
            return answers == 4;
        });
        assertThat(project.get("discoveries").path("items")).isEmpty();
    }

    @Test
    void keepsTheAnswersTagsAndCountryOfReplacedIntentsOnTheirUtcDay() {
        watcher.simulator().script(_ -> say("Acme"));
        project.intents = "{id: old, prompt: Old CRM?, tags: [buying, eu], country: DE}, {id: kept, prompt: Best CRM?}";
        project.runAt("2026-08-04T00:00:00Z");
        project.intents = "{id: kept, prompt: Best CRM?, tags: [buying]}";
        String imported = project.runAt("2026-08-04T23:59:59.999Z");
        project.runAt("2026-08-05T00:00:00Z");
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
        try {
            assertThat(slices("day")).containsExactly("2026-08-04 3", "2026-08-05 1");
            assertThat(show(project.get("visibility?from=2026-08-04&to=2026-08-04"), "answers"))
                    .isEqualTo("3");
        } finally {
            TimeZone.setDefault(zone);
        }

        assertThat(slices("intent")).containsExactly("kept 3", "old 1");
        assertThat(slices("tag")).containsExactly("buying 4", "eu 1");
        assertThat(slices("country")).containsExactly("DE 1");
        assertThat(slices("model")).containsExactly("openai/gpt-4o-mini 4");
        assertThat(project.answersBehind("tag=eu&country=de")).isOne();

        setOrigin(imported, "import");
        assertThat(show(project.get("visibility"), "answers api_answers imported_answers"))
                .isEqualTo("4 3 1");
        assertThat(project.answersBehind("source=import")).isOne();
        setOrigin(imported, "command");
    }

    @Test
    void deletingAProjectDeletesItsRollUps() {
        project.run().exitedWith(0);
        assertThat(rollUps()).isPositive();

        assertThat(watcher.operator().send("DELETE", project.path, null, null).status())
                .isEqualTo(204);

        assertThat(rollUps()).isZero();
        assertThat(project.ask("visibility").status()).isEqualTo(404);
        project.register();
        assertThat(show(project.get("visibility"), "answers partial mine/visibility"))
                .isEqualTo("0 false null");
    }

    private int rollUps() {
        return watcher.jdbc()
                .sql(
                        "SELECT (SELECT count(*) FROM sheet WHERE project_id = :id) + (SELECT count(*) FROM term WHERE project_id = :id)")
                .param("id", project.id)
                .query(Integer.class)
                .single();
    }

    private List<String> slices(String dimension) {
        return each(project.get("visibility/breakdown?by=" + dimension).path("items"), "key answers");
    }

    private void setOrigin(String run, String origin) {
        watcher.jdbc()
                .sql("UPDATE run SET origin = ?, finished_at = now() WHERE project_id = ? AND name = ?")
                .params(origin, project.id, run)
                .update();
    }
}
