package io.answerwatcher.schemas;

import org.jspecify.annotations.NullMarked;

/** A message that no retry will make readable. */
@NullMarked
public final class UnreadableMessageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableMessageException(String message, Throwable cause) {
        super(message, cause);
    }
}
