package io.answerwatcher.scheduler.budget;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.store.ledger.Account;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PurseTest {
    private static final Account RUN = new Account("tenant", "run");
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private static List<Limit> limit(String usd) {
        return List.of(new Limit("max_per_run_usd", RUN, new BigDecimal(usd)));
    }

    @Test
    void aJobFitsToTheLastCentThenWaitsForWhatIsReserved() {
        var purse = new Purse(Map.of(RUN, new BigDecimal("0.98")));
        purse.reserve(List.of(RUN), CENT, true);
        assertThat(purse.judge(limit("1"), CENT)).isInstanceOf(Purse.Verdict.Fits.class);

        purse.reserve(List.of(RUN), CENT, true);
        assertThat(purse.judge(limit("1"), CENT)).isInstanceOf(Purse.Verdict.Waits.class);
    }

    @Test
    void aJobIsSkippedOnlyWhenWhatIsSpentLeavesNoRoom() {
        var purse = new Purse(Map.of(RUN, new BigDecimal("0.995")));

        assertThat(purse.judge(limit("1"), CENT))
                .isEqualTo(
                        new Purse.Verdict.NeverFits("Skipped: it would exceed the budget's max_per_run_usd of $1.00."));
    }

    @Test
    void aGuessedCostHoldsBackMoreThanItsEstimate() {
        var purse = new Purse(Map.of());
        purse.reserve(List.of(RUN), CENT, false);

        assertThat(purse.judge(limit("0.20"), CENT)).isInstanceOf(Purse.Verdict.Waits.class);
        assertThat(purse.judge(limit("0.21"), CENT)).isInstanceOf(Purse.Verdict.Fits.class);
    }

    @Test
    void anUnknownPriceFitsNoLimitButNeedsNone() {
        var purse = new Purse(Map.of());

        assertThat(purse.judge(limit("100"), null)).isInstanceOf(Purse.Verdict.NeverFits.class);
        assertThat(purse.judge(List.of(), null)).isInstanceOf(Purse.Verdict.Fits.class);
    }
}
