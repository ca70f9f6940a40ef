package io.answerwatcher.system.api;

import static io.answerwatcher.system.harness.Configs.config;
import static io.answerwatcher.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ManagingCommandsTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void takesAClientFromNothingToARunAndBack() {
        watcher.write(
                "watcher.config.yaml", config().section("project: {id: crm}").yaml());
        run("tenant create acme --monthly-budget 20");
        run("tenant update acme --name Acme");
        assertThat(run("tenant list").out()).containsPattern("acme +Acme +active +\\$20");
        JsonNode token = run("token create --tenant acme --role editor -f json").json();
        watcher.variables().put("LLM_ANSWER_WATCHER_TOKEN", token.path("token").asString());
        String remote = " --server " + watcher.operator().server();

        assertThat(command("project apply" + remote).exitedWith(1).err())
                .contains("watcher.config.yaml:2", "secret set OPENAI_API_KEY");
        run("secret set OPENAI_API_KEY --from-env OPENAI_API_KEY" + remote);
        assertThat(run("secret list -q" + remote).out()).isEqualToIgnoringNewLines("OPENAI_API_KEY");
        assertThat(run("project apply" + remote).out()).contains("Project crm, version 1");
        assertThat(run("project pause crm" + remote).out()).contains("paused");
        run("project resume crm" + remote);
        String runId = run("runs start -f json" + remote).runId();
        eventually()
                .untilAsserted(
                        () -> assertThat(run("runs --project crm" + remote).out())
                                .containsPattern(runId + " +success +api +1 of 1"));
        run("run -f json" + remote);

        assertThat(command("project delete crm" + remote).exitedWith(1).err()).contains("--yes");
        run("project delete crm --yes" + remote);
        assertThat(run("project list -f json" + remote).json().path("items")).isEmpty();
        run("token revoke " + token.path("id").asString() + " --tenant acme");
        assertThat(command("project list" + remote).exitedWith(1).err()).contains("revoked");
    }

    @Test
    void refusesAKeyAsAnArgumentWithoutRepeatingIt() {
        assertThat(command("secret set KEY sk-top-secret").exitedWith(1).err())
                .contains("never an argument")
                .doesNotContain("top-secret");
        assertThat(command("secret set KEY").exitedWith(1).err()).contains("standard input");
    }

    @Test
    void aSecondServeRegistersItsConfigAndSaysWhereTheFirstListens() {
        watcher.write(
                "yearly.yaml",
                config().section("schedule: {cron: '0 9 29 2 *', timezone: Europe/Berlin}")
                        .yaml());
        URI first = watcher.operator().server();

        Printed serve = run("serve -c yearly.yaml --port " + first.getPort());

        assertThat(serve.out()).contains("Project yearly-", "02-29 09:00 Europe/Berlin", first.toString());
        run("runs start -c yearly.yaml");
        eventually()
                .untilAsserted(
                        () -> assertThat(run("runs list -c yearly.yaml").out()).contains("success"));
        watcher.variables().remove("OPENAI_API_KEY");
        assertThat(command("serve -c yearly.yaml").exitedWith(1).err()).contains("OPENAI_API_KEY");
    }

    private Printed run(String line) {
        return command(line).exitedWith(0);
    }

    private Printed command(String line) {
        return watcher.command(line.split(" ", -1));
    }
}
