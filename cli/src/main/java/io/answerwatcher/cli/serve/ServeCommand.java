package io.answerwatcher.cli.serve;

import io.answerwatcher.cli.client.Api;
import io.answerwatcher.cli.client.DashboardLink;
import io.answerwatcher.cli.embedded.Home;
import io.answerwatcher.cli.embedded.Ports;
import io.answerwatcher.cli.embedded.Stack;
import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.ExitCode;
import io.answerwatcher.cli.terminal.Format;
import io.answerwatcher.cli.terminal.Shell;
import io.answerwatcher.cli.terminal.StopSignal;
import io.answerwatcher.cli.terminal.Terminal;
import io.answerwatcher.cli.terminal.WatcherCommand;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code serve}: all four services in this process. */
@Command(name = "serve", description = "Run all the services until stopped.")
public final class ServeCommand extends WatcherCommand {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = {"-p", "--port"},
            description = "The port to listen on (default: 8080; 0 picks a free one).")
    private int port = 8080;

    @Option(names = "--host", description = "The address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    public ServeCommand(Shell shell) {
        super(shell);
    }

    private record Result(String status, URI url, String home) {}

    @Override
    protected ExitCode execute(Terminal terminal) throws IOException, InterruptedException {
        checkAddress();
        try (Stack stack = takeHome(terminal)) {
            StopSignal stop = shell.stopSignal().get();
            terminal.result(
                    new Result("serving", stack.url(), shell.dataHome().toString()),
                    () -> "Serving at " + stack.url() + ". Press Ctrl-C to stop.",
                    List.of(stack.url()));
            offerDashboard(terminal, stack);
            stop.await();
            terminal.note("Stopping once the calls in flight are in…");
        }
        return ExitCode.SUCCESS;
    }

    /** Not where others can connect: such a server's output tends to end up in logs that others can read. */
    private void offerDashboard(Terminal terminal, Stack stack) throws IOException, InterruptedException {
        if (terminal.format() == Format.TEXT && InetAddress.getByName(host).isLoopbackAddress()) {
            try (Api api = Api.at(stack.url(), new Home(shell.dataHome()).adminToken())) {
                shell.out().println(DashboardLink.of(api).describe());
            }
        }
    }

    private void checkAddress() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw CommandFailure.badInput("--port must be from 0 to " + HIGHEST_PORT + ".");
        }
        if (!Ports.isFree(new InetSocketAddress(host, port))) {
            throw CommandFailure.badInput("Cannot listen on " + host + ":" + port
                    + ". The port is in use, or the address is not this machine's. Try another --port.");
        }
    }

    /** A command that has the home gives it up when it ends, and any others then use this process. */
    private Stack takeHome(Terminal terminal) throws InterruptedException {
        var role = new Stack.Role(host, port, false);
        Optional<Stack> stack = Stack.tryStart(terminal, role);
        if (stack.isEmpty()) {
            terminal.note("Another command is using " + shell.dataHome() + ". Serving starts when it ends.");
        }
        while (stack.isEmpty()) {
            Thread.sleep(Duration.ofMillis(50));
            stack = Stack.tryStart(terminal, role);
        }
        return stack.get();
    }
}
