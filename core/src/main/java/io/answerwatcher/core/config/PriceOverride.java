package io.answerwatcher.core.config;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A user's own price for a model, in US dollars per million tokens and per thousand searches. */
public record PriceOverride(
        BigDecimal inputPerMillion,
        BigDecimal outputPerMillion,
        @Nullable BigDecimal cachedInputPerMillion,
        @Nullable BigDecimal searchPerThousand) {}
