package io.answerwatcher.store.ledger;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.answerwatcher.core.Worded;
import io.answerwatcher.core.prices.Basis;
import io.answerwatcher.core.prices.Charge;
import io.answerwatcher.core.prices.Usage;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the ledger: what one attempt at a job cost, or may have. */
public record LedgerEntry(
        @JsonUnwrapped PaidJob job,
        int attempt,
        Kind kind,
        @Nullable String answeredBy,
        Instant calledAt,
        int calls,
        @JsonUnwrapped Usage usage,
        @JsonUnwrapped Charge charge) {

    private static final Usage NO_USAGE = new Usage(0, 0, 0, 0, 0);

    public enum Kind implements Worded {
        /** The provider reported its usage. */
        BILLED,
        /** The worker saw no usage, as after a timeout. */
        UNKNOWN,
        /** The worker never reported. The entry is withdrawn if it does after all. */
        LOST
    }

    /** Books calls whose outcome nobody saw at their estimate, which is null when the price is unknown too. */
    public static LedgerEntry estimated(
            PaidJob job, int attempt, Kind kind, Instant calledAt, int calls, @Nullable BigDecimal estimateUsd) {
        Charge charge = estimateUsd == null
                ? Charge.UNKNOWN
                : new Charge(estimateUsd.multiply(BigDecimal.valueOf(calls)), Basis.ESTIMATE, null);
        return new LedgerEntry(job, attempt, kind, null, calledAt, calls, NO_USAGE, charge);
    }
}
