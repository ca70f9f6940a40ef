package io.answerwatcher.cli;

import io.answerwatcher.cli.terminal.Shell;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(CommandTree.execute(Shell.ofThisProcess(), args));
    }
}
