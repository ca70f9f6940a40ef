package io.answerwatcher.core.config;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Limits in US dollars; null means none. A budget that is switched off is {@link #NONE}. */
public record Budget(
        @Nullable BigDecimal maxPerRunUsd,
        @Nullable BigDecimal maxPerIntentUsd,
        @Nullable BigDecimal maxPerMonthUsd,
        @Nullable BigDecimal warnThresholdUsd) {

    public static final Budget NONE = new Budget(null, null, null, null);

    public boolean hasLimit() {
        return maxPerRunUsd != null || maxPerIntentUsd != null || maxPerMonthUsd != null;
    }
}
