package io.answerwatcher.cli.prices;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Groups the price commands. */
@Command(
        name = "prices",
        description = "Show or refresh the price catalogue.",
        subcommands = {ShowPricesCommand.class, RefreshPricesCommand.class})
public final class PricesCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
