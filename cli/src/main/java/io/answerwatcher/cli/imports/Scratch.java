package io.answerwatcher.cli.imports;

import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary folder that is removed with all that is in it. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("llm-answer-watcher-import"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Ends the command unless the file is there to be read. */
    static Path readable(Shell shell, Path typed) {
        Path file = shell.resolve(typed);
        if (!Files.exists(file)) {
            throw CommandFailure.badInput("There is no file " + typed + ".");
        }
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw CommandFailure.badInput(
                    typed + (Files.isDirectory(file) ? " is a folder." : " cannot be read: permission denied."));
        }
        return file;
    }
}
