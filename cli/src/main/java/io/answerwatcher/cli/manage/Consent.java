package io.answerwatcher.cli.manage;

import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** The {@code --yes} of a command that cannot be undone. Unlike spending, deleting is never agreed to by silence. */
final class Consent {
    @Option(
            names = {"-y", "--yes"},
            description = "Don't ask first. Required without a terminal.")
    private boolean yes;

    void require(Terminal terminal, String consequence) {
        if (!yes && !(terminal.attended() && terminal.confirm(consequence + " Go on?"))) {
            throw CommandFailure.badInput("Nothing was deleted. " + consequence + " To go on, add --yes.");
        }
    }
}
