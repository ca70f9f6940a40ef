package io.answerwatcher.cli;

import io.answerwatcher.cli.terminal.Shell;
import io.answerwatcher.core.HttpsProxy;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        HttpsProxy.adoptFromEnvironment();
        System.exit(CommandTree.execute(Shell.ofThisProcess(), args));
    }
}
