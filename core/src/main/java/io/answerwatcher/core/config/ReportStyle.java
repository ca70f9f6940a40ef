package io.answerwatcher.core.config;

import org.jspecify.annotations.Nullable;

/**
 * Whose name and colour a report carries.
 *
 * @param color as {@code #rrggbb}, in lower case
 */
public record ReportStyle(
        @Nullable String agencyName, @Nullable String color) {}
