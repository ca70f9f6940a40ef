package io.answerwatcher.core.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question that buyers ask.
 *
 * @param country ISO 3166-1 alpha-2, in upper case
 */
public record Intent(
        String id,
        String prompt,
        List<String> tags,
        @Nullable String country,
        List<Operation> operations) {}
