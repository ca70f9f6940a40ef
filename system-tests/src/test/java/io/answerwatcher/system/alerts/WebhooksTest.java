package io.answerwatcher.system.alerts;

import static io.answerwatcher.system.harness.Configs.config;
import static io.answerwatcher.system.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import io.answerwatcher.simulator.Behaviour;
import io.answerwatcher.system.harness.Client;
import io.answerwatcher.system.harness.Watcher;
import java.util.Base64;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class WebhooksTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    @AutoClose
    final Inbox inbox = new Inbox();

    @AutoClose
    final Inbox other = new Inbox();

    private final Client client = Client.create(watcher.operator());
    private final String webhooks = client.path() + "/webhooks";

    @Test
    void showsTheSecretOnceAndSignsWithIt() {
        String secret =
                inbox.register(client, "ops", "slack").ok().path("secret").asString();
        assertThat(inbox.register(client, "ops", "standard").ok().has("secret")).isFalse();

        assertThat(client.editor()
                        .post(webhooks + "/ops/test", null)
                        .ok()
                        .path("delivered")
                        .asBoolean())
                .isTrue();

        Inbox.Received test = inbox.await(1);
        byte[] mac = Hashing.hmacSha256(Base64.getDecoder().decode(secret.replace("whsec_", "")))
                .hashString(test.id() + "." + test.headers().getFirst("webhook-timestamp") + "." + test.body(), UTF_8)
                .asBytes();
        assertThat(test.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac));
        assertThat(test.type()).isEqualTo("webhook.test");
        String stored = watcher.jdbc()
                .sql("SELECT w::text || encode(sealed, 'escape') FROM webhook w WHERE tenant_id = ?")
                .param(client.id())
                .query(String.class)
                .single();
        assertThat(stored + client.viewer().get(webhooks).ok())
                .contains("\"ops\"")
                .doesNotContain("whsec_", "credential");

        client.editor().send("DELETE", webhooks + "/ops", null, null).ok();
        assertThat(client.editor().post(webhooks + "/ops/test", null).status()).isEqualTo(404);
    }

    @Test
    void sealsWebhooksAnewWithTheOtherSecrets() {
        inbox.register(client, "ops", "standard").ok();
        var sealed = watcher.jdbc()
                .sql("SELECT sealed::text FROM webhook WHERE tenant_id = ?")
                .param(client.id())
                .query(String.class);
        String before = sealed.single();

        watcher.operator().post("/api/v1/secrets/reseal", null).ok();

        assertThat(sealed.single()).isNotEqualTo(before);
        assertThat(client.editor()
                        .post(webhooks + "/ops/test", null)
                        .ok()
                        .path("delivered")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void retriesUnderTheSameIdAndRepeatsNothingForAnotherWebhook() {
        inbox.status = 503;
        inbox.register(client, "a", "standard").ok();
        other.register(client, "b", "slack").ok();
        failARun();
        eventually().until(() -> delivery(0).path("last_error").asString().equals("HTTP 503."));

        inbox.status = 200;
        bringRetriesForward("attempts");

        assertThat(inbox.await(2).id()).isEqualTo(inbox.await(1).id());
        assertThat(inbox.await(2).body()).isEqualTo(inbox.await(1).body());
        eventually().until(() -> delivery(0).hasNonNull("delivered_at"));
        assertThat(other.await(1).json().path("text").asString()).contains("failed");
        assertThat(other.received).hasSize(1);
    }

    @Test
    void givesUpAfterTenAttemptsOrWhenTheWebhookIsGone() {
        inbox.status = 500;
        other.status = 410;
        inbox.register(client, "a", "standard").ok();
        other.register(client, "b", "standard").ok();
        failARun();
        eventually()
                .until(() -> delivery(0).hasNonNull("last_error") && delivery(1).hasNonNull("last_error"));

        bringRetriesForward("9");

        eventually().until(() -> !delivery(0).hasNonNull("due_at"));
        assertThat(delivery(0).path("attempts").asInt()).isEqualTo(10);
        assertThat(delivery(0).hasNonNull("delivered_at")).isFalse();
        assertThat(other.received).hasSize(1);
    }

    @Test
    void goesOnWhileOneWebhookHangs() {
        inbox.status = Inbox.NEVER_REPLIES;
        inbox.register(client, "a", "standard").ok();
        failARun();
        inbox.await(1);

        other.register(client, "b", "standard").ok();
        client.run();

        other.await(1);
        assertThat(client.viewer()
                        .get(client.path() + "/alerts")
                        .ok()
                        .at("/items/1/deliveries/0/last_error")
                        .isNull())
                .as("the first attempt is still waiting")
                .isTrue();
    }

    private void failARun() {
        watcher.simulator().script(_ -> Behaviour.badKey());
        client.withProject(config()).run();
    }

    private JsonNode delivery(int index) {
        return client.viewer().get(client.path() + "/alerts").ok().at("/items/0/deliveries/" + index);
    }

    private void bringRetriesForward(String attempts) {
        watcher.jdbc()
                .sql("UPDATE alert_delivery SET due_at = now(), attempts = " + attempts
                        + " WHERE tenant_id = ? AND due_at IS NOT NULL AND last_error IS NOT NULL")
                .param(client.id())
                .update();
    }
}
