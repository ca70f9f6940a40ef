package io.answerwatcher.system.api;

import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Watcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TenantsTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void runsATenantsProjectOnItsOwnKey() {
        Client client = Client.create(watcher.operator()).withProject(config().intents(2));

        assertThat(client.run().path("status").asString()).isEqualTo("success");
        assertThat(watcher.simulator().calls())
                .hasSize(2)
                .allMatch(call -> client.key().equals(call.request().key()));
        assertThat(client.viewer().post(client.project() + "/runs", null).status())
                .isEqualTo(403);
        assertThat(client.viewer().get("/api/v1/tenants/default/costs").status())
                .isEqualTo(404);
        assertThat(client.viewer().as(null).get(client.project()).status()).isEqualTo(401);
    }
}
