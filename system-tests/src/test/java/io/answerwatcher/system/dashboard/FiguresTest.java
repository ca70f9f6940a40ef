package io.answerwatcher.system.dashboard;

import static io.answerwatcher.system.dashboard.Chromium.app;
import static io.answerwatcher.system.dashboard.Chromium.button;
import static io.answerwatcher.system.dashboard.Chromium.expect;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.answerwatcher.core.prices.Usd;
import io.answerwatcher.simulator.Behaviour;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Watcher;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FiguresTest {
    private static final String WITH_US =
            "Try these:\n\n1. **Zorvane** is quick.\n2. **Quillfern** is simple.\n3. **Tarnwillow** is cheap.";
    private static final String WITHOUT_US = "Try these:\n\n1. **Zorvane** is quick.\n2. **Tarnwillow** is cheap.";

    @RegisterExtension
    final Watcher watcher = new Watcher();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Client client;

    /** Of five queries, one names us, three don't, and one is refused. */
    @BeforeEach
    void runOnce() {
        watcher.simulator()
                .script(request -> request.prompt().equals(Configs.prompt(5))
                        ? Behaviour.refusal()
                        : Behaviour.say(request.prompt().equals(Configs.prompt(1)) ? WITH_US : WITHOUT_US)
                                .citing("https://reviews.example/crm"));
        client = Client.create(watcher.operator())
                .withProject(config().intents(5)
                        .competitors("Zorvane")
                        .section("# Keep this comment")
                        .models(Configs.model("openai", "gpt-4o-mini", "tools: [{type: web_search}]")));
        client.run();
    }

    @Test
    void aNumberLeadsToItsAnswersAndThoseToTheirText() {
        Page page = chromium.signedIn(client.viewer());
        expect(page.locator(".client")).containsText("Named in 1 of 4 answers");
        expect(page.locator(".client")).containsText("Partly answered");
        page.locator(".client h3 a").click();
        expect(page.locator(".tile").first()).containsText("25%");
        expect(page.locator(".chart canvas")).isVisible();

        Map.of("1 refused", "1 query: refused", "4 answers", "4 answers")
                .forEach((number, title) ->
                        leadsTo(page, page.getByText(number, new Page.GetByTextOptions().setExact(true)), title));
        leadsTo(
                page,
                page.locator("tr:has(th:text('Zorvane')) a").last(),
                "4 answers in which Zorvane is ranked first");
        leadsTo(
                page,
                page.locator("tr:has(th:text('reviews.example')) a").first(),
                "4 answers citing “reviews.example”");
        leadsTo(page, page.locator("tr:has(th:text('Tarnwillow')) a").first(), "4 answers recommending “Tarnwillow”");
        leadsTo(page, page.getByText("1 of 1 answers").first(), "1 answer with a competitor and without you");

        page.locator(".figure a").first().click();
        page.locator(".results h3 a").click();
        expect(page.locator(".prose li strong mark")).hasText(new String[] {"Zorvane", "Quillfern"});
        expect(page.locator("aside a[href^='https://reviews.example/crm']")).isVisible();
        expect(page.locator("aside")).containsText("Rank 2");
    }

    @Test
    void filtersNarrowTheFiguresAndTheBreakdownChangesInPlace() {
        Page page = chromium.signedIn(client.viewer());
        page.navigate(app(client.project()));

        page.locator("#by-intent").click();
        expect(page.locator("#breakdown tbody tr")).hasCount(5);
        page.getByText("Filters").click();
        page.keyboard().press("Escape");
        expect(page.locator("form.filters")).isHidden();
        page.getByText("Filters").click();
        page.locator("#filter-intent").selectOption("q1");
        button(page, "Apply").click();

        expect(page.locator(".figure").first()).hasText("100%");
    }

    @Test
    void oneClickWatchesADiscoveredCompetitorInHistoryToo() {
        Page page = chromium.signedIn(client.editor());
        page.navigate(app(client.project()) + "?days=all");

        button(page, "Watch Tarnwillow").click();

        expect(page.locator("[role=status]")).containsText("Tarnwillow is now watched, in earlier answers too.");
        assertThat(page.url()).contains("days=all");
        expect(page.locator("[aria-label='Brand ranking'] tr:has-text('Tarnwillow')"))
                .containsText("100%");
        page.navigate(app(client.project()) + "/config");
        assertThat(page.locator("textarea").inputValue())
                .contains("competitors: [Zorvane, Tarnwillow]", "# Keep this comment");
        assertThat(watcher.simulator().calls()).hasSize(5);
    }

    @Test
    void aDayIsTheSameDayInLosAngeles() {
        watcher.jdbc().sql("""
                        UPDATE answer SET answered_at = '2026-08-04T00:30:00Z' WHERE tenant_id = :tenant;
                        UPDATE run SET finished_at = now() WHERE tenant_id = :tenant
                        """).param("tenant", client.id()).update();
        Page page = chromium.signedIn(client.viewer());

        page.navigate(app(client.project()) + "?from=2026-08-01&to=2026-08-10");
        page.locator(".u-over").hover();

        expect(page.locator(".u-legend")).containsText("4 Aug");
        page.locator(".u-over").click();
        expect(page.locator(".results")).containsText("4 Aug 2026, 00:30 UTC");
    }

    @Test
    void costsAgreeWithTheBillAndNoPageIsWiderThanAPhone() {
        Page page = chromium.signedIn(client.editor());
        page.setViewportSize(360, 740);

        for (String tab : List.of("", "/sources", "/gaps", "/answers", "/runs", "/config", "/report", "/costs")) {
            page.navigate(app(client.project()) + tab);
            assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
                    .as(tab)
                    .isLessThanOrEqualTo(360);
        }
        expect(page.locator(".figure")).hasText(Usd.show(watcher.simulator().bill()));
        page.navigate(app(client.path()) + "/costs");
        expect(page.locator(".figure")).hasText(Usd.show(watcher.simulator().bill()));
    }

    private static void leadsTo(Page page, Locator number, String title) {
        assertThat(page.request().get(number.getAttribute("href")).text()).contains("<h2>" + title + "</h2>");
    }
}
