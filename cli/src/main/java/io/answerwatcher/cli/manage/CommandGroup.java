package io.answerwatcher.cli.manage;

import picocli.CommandLine.Option;

/** A command that only groups its subcommands. */
abstract class CommandGroup {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
