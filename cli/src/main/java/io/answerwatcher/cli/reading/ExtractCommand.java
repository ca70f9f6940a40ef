package io.answerwatcher.cli.reading;

import io.answerwatcher.cli.terminal.ExitCode;
import io.answerwatcher.cli.terminal.Format;
import io.answerwatcher.cli.terminal.Shell;
import io.answerwatcher.cli.terminal.Terminal;
import io.answerwatcher.cli.terminal.WatcherCommand;
import io.answerwatcher.core.Json;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reads answers from JSON Lines, and prints each result at once, so that a file of any length fits. */
@Command(name = "extract", description = "Find the brands, options and citations in answers.")
public final class ExtractCommand extends WatcherCommand {
    @Option(
            names = {"-i", "--input"},
            required = true,
            paramLabel = "FILE",
            description = "JSON Lines with id, text, brands and optional prompt; - for standard input.")
    private Path input;

    private final Readers readers = new Readers();
    private boolean printed;
    private long mentions;

    public ExtractCommand(Shell shell) {
        super(shell);
    }

    @Override
    protected ExitCode execute(Terminal terminal) throws IOException {
        Format format = terminal.format();
        Intake intake = new Intake(terminal, bad -> printElement(format, bad));
        try (Reader text = Input.open(shell, input)) {
            intake.readLines(text, (line, number) -> extract(format, Answer.parse(line, number)));
        }
        if (format == Format.JSON) {
            shell.out().println(printed ? "\n]" : "[]");
        } else if (format == Format.QUIET) {
            terminal.result(List.of(), () -> "", List.of(intake.good(), mentions, intake.bad()));
        }
        return intake.exitCode();
    }

    private void extract(Format format, Answer answer) {
        Extracted extracted = Extracted.of(answer, readers.read(answer));
        mentions += extracted.mentions().size();
        printElement(format, extracted);
        if (format == Format.TEXT) {
            shell.out().println(Json.MAPPER.writeValueAsString(extracted));
        }
    }

    /** The one JSON value is an array. */
    private void printElement(Format format, Object element) {
        if (format == Format.JSON) {
            shell.out().print((printed ? ",\n" : "[\n") + Json.MAPPER.writeValueAsString(element));
            printed = true;
        }
    }
}
