package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.core.statistics.Interval;
import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.rollup.PackedMention;
import org.jspecify.annotations.Nullable;

/** One brand's mentions, added up. */
final class BrandCount {
    private int mentions;
    private int ranked;
    private int firstPlaces;
    private long rankSum;
    private int positive;
    private int neutral;
    private int negative;

    void add(int mention) {
        int rank = PackedMention.rank(mention);
        mentions++;
        rankSum += rank;
        ranked += rank > 0 ? 1 : 0;
        firstPlaces += rank == 1 ? 1 : 0;
        switch (PackedMention.sentiment(mention)) {
            case PackedMention.POSITIVE -> positive++;
            case PackedMention.NEUTRAL -> neutral++;
            case PackedMention.NEGATIVE -> negative++;
            default -> {}
        }
    }

    int mentions() {
        return mentions;
    }

    BrandFigures figures(Watched watched, int place, int answers, @Nullable Double shareOfVoice) {
        Interval interval = answers == 0 ? null : Interval.wilson(mentions, answers);
        return new BrandFigures(
                watched.name(place),
                watched.isMine(place),
                mentions,
                ratio(mentions, answers),
                interval == null ? null : interval.low(),
                interval == null ? null : interval.high(),
                shareOfVoice,
                ratio(rankSum, ranked),
                ranked,
                firstPlaces,
                ratio(firstPlaces, answers),
                positive + neutral + negative == 0 ? null : new BrandFigures.Sentiment(positive, neutral, negative));
    }

    /** Null rather than zero when there is nothing to divide by. */
    static @Nullable Double ratio(long part, long whole) {
        return whole == 0 ? null : (double) part / whole;
    }
}
