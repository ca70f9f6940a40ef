package io.answerwatcher.store.keys;

import io.answerwatcher.core.Json;
import io.answerwatcher.core.ProviderVariables;
import java.util.Map;
import java.util.Optional;

/**
 * The keys, addresses and rate limits of the command that started a run. They go with the run, sealed, so that the
 * command works the same whether it started the services or found them running.
 */
public record RunEnvironment(Map<String, String> variables) {
    private static final String SEALED_AS = "run environment";

    public static Optional<RunEnvironment> open(SecretBox box, String tenantId, byte[] sealed) {
        return box.open(tenantId, SEALED_AS, sealed).map(json -> Json.MAPPER.readValue(json, RunEnvironment.class));
    }

    public byte[] seal(SecretBox box, String tenantId) {
        return box.seal(tenantId, SEALED_AS, Json.MAPPER.writeValueAsString(this));
    }

    public ProviderVariables providers() {
        return new ProviderVariables(variables::get);
    }

    @Override
    public String toString() {
        return "RunEnvironment" + variables.keySet();
    }
}
