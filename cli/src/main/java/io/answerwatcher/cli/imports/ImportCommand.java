package io.answerwatcher.cli.imports;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code import}: groups its subcommands. */
@Command(
        name = "import",
        description = "Bring in answers that were collected elsewhere.",
        subcommands = {ImportAnswersCommand.class, ImportHistoryCommand.class})
public final class ImportCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
