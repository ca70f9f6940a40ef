package io.answerwatcher.cli.terminal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ends a command with a plain message and an exit code. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitCode exitCode;
    private final transient Map<String, ?> details;

    /** Takes the further fields that the JSON form of the error has. */
    public CommandFailure(ExitCode exitCode, String message, Map<String, ?> details, @Nullable Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
        this.details = details;
    }

    public static CommandFailure badInput(String message) {
        return new CommandFailure(ExitCode.BAD_INPUT, message, Map.of(), null);
    }

    public static CommandFailure storage(String message, @Nullable Throwable cause) {
        return new CommandFailure(ExitCode.STORAGE_FAILURE, message, Map.of(), cause);
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    public Map<String, ?> details() {
        return details;
    }
}
