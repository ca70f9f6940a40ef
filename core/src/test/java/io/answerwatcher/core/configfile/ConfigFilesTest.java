package io.answerwatcher.core.configfile;

import static io.answerwatcher.core.configfile.Configs.BASIC;
import static io.answerwatcher.core.configfile.Configs.withModel;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.answerwatcher.core.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigFilesTest {
    private static final String IN_HOME = "home/.config/llm-answer-watcher/system_prompts/";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"), UTF_16);
    }

    private ConfigSource load(String name) {
        return ConfigFiles.load(folder.resolve(name), folder.resolve("home"));
    }

    @Test
    void takesOnlyTheNamedPromptAndPrefersTheOneBesideTheConfig() throws IOException {
        write("c.yaml", withModel("system_prompt: openai/mine"));
        write("system_prompts/openai/mine.json", "{\"role\": \"system\", \"content\": \"Beside\"}");
        write("system_prompts/openai/unused.json", "{broken");
        write(IN_HOME + "openai/mine.json", "{\"content\": \"Home\"}");

        ConfigSource source = load("c.yaml");

        assertThat(source.systemPrompts()).isEqualTo(Map.of("openai/mine", "Beside"));
        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(source), ConfigSource.class))
                .isEqualTo(source);
    }

    @Test
    void aFileReplacesTheDefaultPromptAndStartsANewSeries() throws IOException {
        write("c.yaml", BASIC);
        write(IN_HOME + "openai/default.json", "{\"prompt\": \"Home\"}");

        var model = ConfigReader.read(load("c.yaml"))
                .config()
                .runSettings()
                .models()
                .getFirst();

        assertThat(model.systemPrompt()).isEqualTo("Home");
        assertThat(model.series()).startsWith("openai/gpt-4o-mini~");
    }

    @Test
    void namesTheFileThatCannotBeUsed() throws IOException {
        write("c.yaml", BASIC);
        write("system_prompts/openai/default.json", "{\"text\": \"Hi\"}");
        Files.write(folder.resolve("big.yaml"), new byte[ConfigLimits.MAX_BYTES + 1]);

        assertThatThrownBy(() -> load("c.yaml")).hasMessageContainingAll("default.json:1", "'content'");
        assertThatThrownBy(() -> load("gone.yaml")).hasMessageContaining("gone.yaml: File not found");
        assertThatThrownBy(() -> load("system_prompts")).hasMessageContaining("a folder");
        assertThatThrownBy(() -> load("big.yaml")).hasMessageContaining("16 MB");
    }
}
