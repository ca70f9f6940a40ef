package io.answerwatcher.cli.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String... args) {
        return Invocation.of(folder, Map.of("OPENAI_API_KEY", "any"), args);
    }

    @Test
    void writesAConfigThatValidatesWithoutAWarning() {
        assertThat(run("init").exitCode()).isZero();

        assertThat(run("validate"))
                .matches(done -> done.exitCode() == 0 && done.err().isEmpty());
    }

    @Test
    void writesWhereItIsTold() {
        String path = run("init", "--config", "new/a.yaml", "-f", "json")
                .json()
                .get("path")
                .stringValue();

        assertThat(Path.of(path)).isEqualTo(folder.resolve("new/a.yaml")).isNotEmptyFile();
        assertThat(run("init", "-o", "new", "--force").err()).contains("is a folder");
    }

    @Test
    void replacesAFileOnlyWhenForced() throws IOException {
        Path file = Files.writeString(folder.resolve("watcher.config.yaml"), "mine");

        assertThat(run("init"))
                .matches(done -> done.exitCode() == 1 && done.err().contains("--force"));
        assertThat(file).hasContent("mine");
        assertThat(run("init", "--force").exitCode()).isZero();
        assertThat(file).content().contains("intents:");
    }
}
