package io.answerwatcher.cli.costs;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code costs}: groups its one subcommand. */
@Command(name = "costs", description = "Show what has been spent.", subcommands = ShowCostsCommand.class)
public final class CostsCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
