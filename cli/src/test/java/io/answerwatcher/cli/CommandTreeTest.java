package io.answerwatcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTreeTest {
    @Test
    void givesItsVersionInEitherFormat(@TempDir Path folder) {
        String version = Invocation.of(folder, Map.of(), "--version", "--format", "json")
                .json()
                .path("version")
                .asString();

        assertThat(Invocation.of(folder, Map.of(), "--version").out())
                .isEqualToIgnoringNewLines("llm-answer-watcher " + version);
    }
}
