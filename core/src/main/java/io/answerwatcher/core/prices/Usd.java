package io.answerwatcher.core.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Shows money to people. This is the only place where it is rounded. */
public final class Usd {
    private static final MathContext SMALL_AMOUNTS = new MathContext(3, RoundingMode.HALF_UP);

    private Usd() {}

    /** Cents from a dollar up, three significant digits below that, and "unknown" for null. */
    public static String show(@Nullable BigDecimal amount) {
        if (amount == null) {
            return "unknown";
        }
        BigDecimal shown = amount.round(SMALL_AMOUNTS).stripTrailingZeros();
        if (amount.abs().compareTo(BigDecimal.ONE) >= 0 || shown.scale() < 2) {
            shown = amount.setScale(2, RoundingMode.HALF_UP);
        }
        return "$" + shown.toPlainString();
    }

    /** The same amount without trailing zeros or an exponent, so that equal amounts are {@code equals}. */
    public static BigDecimal plain(BigDecimal amount) {
        BigDecimal stripped = amount.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
