package io.answerwatcher.system.dashboard;

import static io.answerwatcher.system.dashboard.Chromium.app;
import static io.answerwatcher.system.harness.Configs.config;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.answerwatcher.core.Json;
import io.answerwatcher.simulator.Behaviour;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The policy would stop all this too, so the pages are also searched for what it would have had to stop. */
class TextStaysTextTest {
    private static final String MARKUP =
            "\"'></title></textarea><script>alert(1)</script><img src=//pixel.invalid/p onerror=alert(2)>";
    private static final String LIVE =
            "script:not([src^='/assets/'], [src^='/webjars/']), img:not([src='/assets/logo.svg']), "
                    + "[onerror], [style*='url'], a[href]:not([href^='/app'], [href^='https://'], [href='#content'])";
    private static final String ANSWER = """
            1. **Zorvane** %s
            2. **Tarn<b>willow** [click](javascript:alert(3)) ![pixel](https://pixel.invalid/p.png)

            =HYPERLINK("https://pixel.invalid")
            """.formatted(MARKUP);

    @RegisterExtension
    final Watcher watcher = new Watcher();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @Test
    void onEveryPageAndInEveryReport() {
        String quoted = Json.MAPPER.writeValueAsString(MARKUP);
        watcher.simulator().script(_ -> Behaviour.say(ANSWER));
        Client client = Client.create(watcher.operator(), Map.of("name", MARKUP));
        client.put(
                        Client.PROJECT,
                        config().competitors("Zorvane", quoted)
                                .section("project: {name: " + quoted + "}")
                                .section("report: {agency_name: " + quoted + "}")
                                .section("global_operations: [{id: echo, prompt: Again}]")
                                .yaml()
                                .replace("\"" + Configs.prompt(1) + "\"", quoted + ", tags: [" + quoted + "]"))
                .ok();
        String run = client.run().path("run_id").asString();
        // No provider that is simulated would send these, so they are put where one's would be.
        watcher.jdbc()
                .sql("""
                        INSERT INTO citation SELECT id, tenant_id, 99, 'javascript:alert(4)', :markup, :markup, :markup, 'third_party', null
                        FROM answer WHERE tenant_id = :tenant;
                        UPDATE run SET finished_at = now() WHERE tenant_id = :tenant;
                        UPDATE answer SET search_queries = ARRAY[:markup], answered_by = :markup WHERE tenant_id = :tenant;
                        UPDATE reading SET options = options || jsonb_build_object('rank', 9, 'name', 'X' || :markup, 'watched', false)
                        WHERE tenant_id = :tenant
                        """)
                .param("markup", MARKUP)
                .param("tenant", client.id())
                .update();
        String answer = client.viewer()
                .get(client.project() + "/answers")
                .ok()
                .at("/items/0/id")
                .asString();
        Page page = chromium.signedIn(client.editor());
        String project = app(client.project());
        String typed = URLEncoder.encode(MARKUP, UTF_8);

        Stream.concat(
                        Stream.of("/app", "/app?search=" + typed, app(client.path()) + "/costs"),
                        Stream.of(
                                        "?by=tag",
                                        "/sources",
                                        "/gaps",
                                        "/answers",
                                        "/answers?domain=" + typed,
                                        "/answers/" + answer,
                                        "/runs",
                                        "/runs/" + run,
                                        "/runs/" + run + "/report",
                                        "/report",
                                        "/costs",
                                        "/config",
                                        "?run_id=" + typed)
                                .map(project::concat))
                .forEach(address -> {
                    page.navigate(address);
                    assertThat(page.locator(LIVE).count()).as(address).isZero();
                    assertThat(page.locator("body").textContent()).as(address).contains(MARKUP);
                });

        page.navigate(project + "/sources");
        assertThat(page.locator("td, th").allInnerTexts())
                .filteredOn(cell -> cell.contains(MARKUP))
                .hasSize(3);
        page.navigate(project + "/answers/" + answer);
        assertThat(page.locator(".prose").allInnerTexts())
                .hasSize(2)
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "[click](javascript:alert(3))", "![pixel](https://pixel.invalid/p.png)", "=HYPERLINK"));
    }
}
