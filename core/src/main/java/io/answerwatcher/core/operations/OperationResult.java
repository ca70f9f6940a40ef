package io.answerwatcher.core.operations;

import org.jspecify.annotations.Nullable;

/**
 * How an operation ended.
 *
 * @param text null when it failed or was skipped
 */
public record OperationResult(@Nullable String text) {
    public static final OperationResult NONE = new OperationResult(null);
}
