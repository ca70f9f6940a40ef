package io.answerwatcher.system.harness;

import io.answerwatcher.core.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** A tenant of the shared services, made through the API, with both kinds of token and an OpenAI key of its own. */
public record Client(String id, Http editor, Http viewer, String key) {
    /** The project that {@link #withProject} makes. */
    public static final String PROJECT = "crm";

    private static final AtomicInteger NAMES = new AtomicInteger();

    public static Client create(Http operator) {
        return create(operator, Map.of());
    }

    /** The terms are further fields of the tenant, such as {@code monthly_budget_usd}. */
    public static Client create(Http operator, Map<String, ?> terms) {
        String id = "client-" + NAMES.incrementAndGet();
        Map<String, Object> tenant = new HashMap<>(terms);
        tenant.put("id", id);
        operator.post("/api/v1/tenants", tenant).ok();
        var client = new Client(id, token(operator, id, "editor"), token(operator, id, "viewer"), "sk-test-of-" + id);
        client.setSecret("OPENAI_API_KEY", client.key());
        return client;
    }

    private static Http token(Http operator, String tenant, String role) {
        return operator.as(operator.post("/api/v1/tenants/" + tenant + "/tokens", Map.of("role", role))
                .ok()
                .path("token")
                .asString());
    }

    public Client withProject(Configs config) {
        put(PROJECT, config.yaml()).ok();
        return this;
    }

    /** The tenant's path, from the server's root. */
    public String path() {
        return "/api/v1/tenants/" + id;
    }

    public String project() {
        return project(PROJECT);
    }

    public String project(String projectId) {
        return path() + "/projects/" + projectId;
    }

    public Http.Reply put(String projectId, String yaml) {
        return editor.send("PUT", project(projectId), "application/yaml", yaml);
    }

    public void setSecret(String name, String value) {
        String body = Json.MAPPER.writeValueAsString(Map.of("value", value));
        editor.send("PUT", path() + "/secrets/" + name, "application/json", body)
                .ok();
    }

    /** Starts a run, and returns its path. */
    public String start(String projectId) {
        String runs = project(projectId) + "/runs";
        return runs + "/" + editor.post(runs, null).ok().path("run_id").asString();
    }

    /** Waits for the run at a path to end, and returns its summary. */
    public JsonNode finished(String run) {
        return Eventually.eventually().until(() -> viewer.get(run).ok(), summary -> summary.hasNonNull("finished_at"));
    }

    /** Runs {@link #PROJECT} to its end. */
    public JsonNode run() {
        return finished(start(PROJECT));
    }
}
