package io.answerwatcher.cli.reading;

/** A field of one answer that is missing or has the wrong form. */
final class BadField extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadField(String message) {
        super(message);
    }
}
