package io.answerwatcher.system.dashboard;

import static io.answerwatcher.system.dashboard.Chromium.app;
import static io.answerwatcher.system.dashboard.Chromium.button;
import static io.answerwatcher.system.dashboard.Chromium.expect;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.answerwatcher.simulator.Behaviour;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ControlsTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private final Client client = Client.create(watcher.operator());

    @Test
    void aRunIsStartedWatchedCancelledAndRetried() {
        var release = new CountDownLatch(1);
        watcher.simulator().script(_ -> Behaviour.answer().heldUntil(release));
        Page page = open(config().intents(3).setting("max_concurrent_requests: 1"), "");

        button(page, "Run now").click();
        expect(page.locator("[role=progressbar]")).containsText("0 of 3 queries ended, 1 call in flight");
        button(page, "Cancel run").click();
        expect(page.locator("#run-status")).hasText("Stopping");
        release.countDown();
        expect(page.locator("#run-status")).hasText("Cancelled");
        expect(page.locator("#answered")).hasText("1");

        button(page, "Retry unanswered").click();
        expect(page.locator("#run-status")).hasText("Complete");
        assertThat(watcher.simulator().calls()).hasSize(3);
    }

    @Test
    void aLargeRunShowsItsPriceFirst() {
        Page page = open(config().intents(11), "");

        button(page, "Run now").click();
        expect(page.locator("main")).containsText("It asks 11 queries; its estimated cost is $");
        assertThat(client.viewer().get(client.project() + "/runs").ok().path("items"))
                .isEmpty();

        button(page, "Start the run").click();
        expect(page.locator("#answered")).hasText("11");
    }

    @Test
    void aFailureIsExplainedAndIsNoAbsence() {
        watcher.simulator().script(_ -> Behaviour.badKey());
        Page page = open(config(), "");

        button(page, "Run now").click();

        expect(page.locator("main")).containsText("The provider does not accept the API key");
        assertThat(page.content()).doesNotContain(client.key());
        page.navigate(app(client.project()));
        expect(page.locator("main")).containsText("No answers to count");
        assertThat(page.locator("main").innerText()).contains("1 failed").doesNotContain("0%");
    }

    @Test
    void aBudgetThatRefusesSaysWhy() {
        Page page = open(config().setting("budget: {enabled: true, max_per_run_usd: 0.0000001}"), "/runs");

        button(page, "Run now").click();

        expect(page.locator("main")).containsText("exceeds the budget's max_per_run_usd");
        assertThat(watcher.simulator().calls()).isEmpty();
    }

    @Test
    void theEditorChecksAsYouTypeAndSavesOnlyWhatIsValid() {
        Page page = open(config(), "/config");
        Locator editor = page.getByLabel("Config, version 1");
        String mistyped = config().yaml().replace("provider: openai", "provider: opnai");

        editor.fill(mistyped);
        expect(page.locator("#problems")).containsText("opnai");
        button(page, "Line 2").click();
        assertThat((String) editor.evaluate("e => e.value.slice(e.selectionStart, e.selectionEnd)"))
                .contains("opnai");
        button(page, "Save").click();
        expect(page.locator("[role=alert]")).containsText("Not saved");
        expect(editor).hasValue(mistyped);

        String mended = "\n# café\n" + config().intents(2).yaml();
        editor.fill(mended);
        button(page, "Save").click();
        expect(page.locator("[role=status]")).hasText("Saved as version 2.");
        expect(page.locator("textarea")).hasValue(mended);
        assertThat(textOfVersion(2)).isEqualTo(mended);
    }

    @Test
    void theEditorDoesNotOverwriteANewerVersion() {
        Page page = open(config(), "/config");
        String mine = config().section("# mine").yaml();
        client.put(Client.PROJECT, config().section("# theirs").yaml()).ok();

        page.locator("textarea").fill(mine);
        button(page, "Save").click();

        expect(page.locator("[role=alert]")).containsText("someone saved version 2");
        expect(page.locator("details pre")).containsText("# theirs");
        assertThat(client.viewer().get(client.project()).ok().path("version").asInt())
                .isEqualTo(2);
        button(page, "Save over version 2").click();
        expect(page.locator("[role=status]")).hasText("Saved as version 3.");
        assertThat(textOfVersion(3)).isEqualTo(mine);
    }

    @Test
    void aCommandsProjectIsEditedWithoutKeysAndWithoutStartingItsSchedule() {
        Configs config = config().section("project: {id: only-run}").section("schedule: {cron: '0 9 * * *'}");
        watcher.run(config);
        Page page = chromium.signedIn(watcher.operator());
        page.navigate("/app/tenants/default/projects/only-run/config");

        page.locator("textarea").fill(config.yaml().replaceFirst("model_name: ", "model_name: unheard-of-"));
        expect(page.locator("#problems")).containsText("price");
        page.locator("textarea").fill(config.intents(2).yaml());
        button(page, "Save").click();

        expect(page.locator("[role=status]")).hasText("Saved as version 2.");
        page.getByText("Runs", new Page.GetByTextOptions().setExact(true)).click();
        expect(page.locator("main")).containsText("None is scheduled");
    }

    @Test
    void watchingABrandAfterACommandsRunLeavesTheScheduleAsItWasRegistered() {
        watcher.simulator().script(_ -> Behaviour.say("1. Tarnwillow - new.\n2. Quillfern - simple."));
        Configs config = config().competitors("Zorvane").section("project: {id: " + Client.PROJECT + "}");
        client.withProject(config);
        watcher.run(config.section("schedule: {cron: '0 9 * * *'}"), "--tenant", client.id())
                .exitedWith(0);
        Page page = chromium.signedIn(client.editor());
        page.navigate(app(client.project()));

        button(page, "Watch Tarnwillow").click();

        expect(page.locator("[role=status]")).containsText("Tarnwillow is now watched");
        assertThat(client.viewer()
                        .get(client.project())
                        .ok()
                        .path("next_run_at")
                        .isNull())
                .isTrue();
    }

    private Page open(Configs config, String tab) {
        Page page = chromium.signedIn(client.withProject(config).editor());
        page.navigate(app(client.project()) + tab);
        return page;
    }

    private String textOfVersion(int version) {
        return client.viewer()
                .get(client.project() + "/versions/" + version)
                .ok()
                .at("/config/text")
                .asString();
    }
}
