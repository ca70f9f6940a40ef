package io.answerwatcher.cli.client;

import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.Terminal;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which services a command talks to, and as which tenant. */
public final class ServerOptions {
    private static final String TOKEN_VARIABLE = "LLM_ANSWER_WATCHER_TOKEN";

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Use a deployment, with the token in " + TOKEN_VARIABLE + ".")
    private @Nullable URI server;

    @Option(names = "--tenant", paramLabel = "ID", description = "The tenant (default: default).")
    private String tenant = Api.DEFAULT_TENANT;

    public boolean isLocal() {
        return server == null;
    }

    /** Nothing is started or called until the first request. */
    public Api connect(Terminal terminal) {
        if (server == null) {
            return new Api(new LocalServer(terminal), tenant);
        }
        if (server.getHost() == null || !List.of("http", "https").contains(server.getScheme())) {
            throw CommandFailure.badInput("--server needs an address such as https://watcher.example.com.");
        }
        String token = terminal.shell()
                .variable(TOKEN_VARIABLE)
                .filter(value -> value.matches("\\p{Graph}+"))
                .orElseThrow(() -> CommandFailure.badInput("--server needs a token in " + TOKEN_VARIABLE + "."));
        return new Api(new RemoteServer(new Server.Door(server, token)), tenant);
    }
}
