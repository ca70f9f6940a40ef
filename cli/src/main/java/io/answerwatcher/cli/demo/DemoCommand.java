package io.answerwatcher.cli.demo;

import io.answerwatcher.cli.client.Api;
import io.answerwatcher.cli.client.LocalServer;
import io.answerwatcher.cli.config.LoadedConfig;
import io.answerwatcher.cli.run.RunReport;
import io.answerwatcher.cli.run.RunRequests;
import io.answerwatcher.cli.run.RunSession;
import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.ExitCode;
import io.answerwatcher.cli.terminal.Format;
import io.answerwatcher.cli.terminal.Shell;
import io.answerwatcher.cli.terminal.Terminal;
import io.answerwatcher.cli.terminal.WatcherCommand;
import io.answerwatcher.results.prices.PriceFeedCache;
import io.answerwatcher.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code demo}: the real pipeline, with only the providers simulated. */
@Command(name = "demo", description = "Try everything against simulated providers. It needs no keys and costs nothing.")
public final class DemoCommand extends WatcherCommand {
    private static final long SEED = 7;

    public DemoCommand(Shell shell) {
        super(shell);
    }

    @Override
    protected ExitCode execute(Terminal terminal) throws IOException, InterruptedException {
        try (Simulator simulator = Simulator.start(SEED)) {
            Terminal apart = new Terminal(sandbox(simulator), terminal.format(), terminal.verbose());
            Path configFile =
                    Files.writeString(apart.shell().resolve(Path.of("demo.config.yaml")), DemoProject.config());
            LoadedConfig loaded = LoadedConfig.of(apart, configFile);
            try (Api api = new Api(new LocalServer(apart), Api.DEFAULT_TENANT)) {
                RunReport report = new RunSession(apart, api, loaded)
                        .start(RunRequests.of(apart.shell(), loaded, List.of(), false, true));
                if (terminal.format() == Format.TEXT) {
                    shell.out().println("\nSimulated data: the brands, the answers and the costs are invented.\n");
                }
                return report.print(apart, Map.of("simulated", true));
            }
        }
    }

    /** A home of its own and none of the user's variables, so that it can reach neither real data nor a real provider. */
    private Shell sandbox(Simulator simulator) {
        Path home = shell.dataHome().resolve("demo");
        try {
            Files.createDirectories(home);
        } catch (IOException e) {
            throw CommandFailure.storage(
                    home + " cannot be written. Set " + Shell.HOME_VARIABLE + " to a folder that can.", e);
        }
        Map<String, String> variables = new HashMap<>(simulator.environment());
        variables.put(Shell.HOME_VARIABLE, home.toString());
        variables.put("HOME", home.toString());
        variables.put(PriceFeedCache.URL_VARIABLE, "off");
        return shell.movedTo(home, variables);
    }
}
