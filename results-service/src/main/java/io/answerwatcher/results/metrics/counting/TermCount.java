package io.answerwatcher.results.metrics.counting;

import java.util.Comparator;
import java.util.UUID;

/**
 * How many answers hold a term.
 *
 * @param rankSum of a discovery
 * @param example one of the latest day's answers that hold it
 */
public record TermCount(int number, int answers, double share, long rankSum, UUID example) {
    /** Of two that tie, the one that was seen first leads, so that pages of a ranking don't overlap. */
    static final Comparator<TermCount> MOST_FIRST =
            Comparator.comparingInt(TermCount::answers).reversed().thenComparingInt(TermCount::number);

    public double averageRank() {
        return (double) rankSum / answers;
    }
}
