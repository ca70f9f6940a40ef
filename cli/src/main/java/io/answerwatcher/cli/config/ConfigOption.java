package io.answerwatcher.cli.config;

import io.answerwatcher.cli.terminal.Terminal;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --config} option of a command that works on one project. */
public final class ConfigOption {
    static final String DEFAULT_FILE = "watcher.config.yaml";

    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            description = "The project's config (default: " + DEFAULT_FILE + ").")
    private Path file = Path.of(DEFAULT_FILE);

    /** See {@link LoadedConfig#of}. */
    public LoadedConfig load(Terminal terminal) {
        return LoadedConfig.of(terminal, file);
    }

    Path file() {
        return file;
    }
}
