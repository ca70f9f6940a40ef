package io.answerwatcher.core.configfile.syntax;

import org.jspecify.annotations.Nullable;

/** The text is not a document that can be read. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final @Nullable String suggestion;

    SyntaxException(int line, String message, @Nullable String suggestion) {
        super(message);
        this.line = line;
        this.suggestion = suggestion;
    }

    public int line() {
        return line;
    }

    public @Nullable String suggestion() {
        return suggestion;
    }
}
