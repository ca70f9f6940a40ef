package io.answerwatcher.core.configfile;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.Json;
import io.answerwatcher.core.config.ModelConfig;
import io.answerwatcher.core.config.ProjectConfig;
import org.junit.jupiter.api.Test;

/** Runs keep their config as JSON, so a later release must read what this one wrote. */
class StoredConfigTest {
    private final ProjectConfig config = Configs.valid(Configs.resource("everything.yaml"));
    private final String stored = Configs.resource("everything.stored.json");

    @Test
    void isWrittenAsItAlwaysWas() {
        assertThat(Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(config)))
                .isEqualTo(Json.MAPPER.readTree(stored));
    }

    @Test
    void isReadBackWhole() {
        assertThat(Json.MAPPER.readValue(stored, ProjectConfig.class)).isEqualTo(config);
    }

    @Test
    void knowsWhichModelsItCalls() {
        assertThat(config.modelsInUse()).extracting(ModelConfig::modelName).containsExactly("gpt-4o-mini", "local");
    }
}
