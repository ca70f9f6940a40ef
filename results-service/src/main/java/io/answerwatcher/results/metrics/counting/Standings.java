package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.rollup.Standing;
import java.util.Arrays;

/** Counts queries by where they stand. */
final class Standings {
    private final int[] uncounted = new int[Standing.values().length];
    private int answers;
    private int imported;

    void addAll(Excerpt excerpt) {
        addAnswers(excerpt, excerpt.counted.length);
        for (int row : excerpt.uncounted) {
            add(excerpt.reason(row));
        }
    }

    void addAll(Standings other) {
        answers += other.answers;
        imported += other.imported;
        Arrays.setAll(uncounted, code -> uncounted[code] + other.uncounted[code]);
    }

    void addAnswers(Excerpt excerpt, int count) {
        answers += count;
        imported += excerpt.sheet.imported() ? count : 0;
    }

    void add(Standing reason) {
        uncounted[reason.code()]++;
    }

    Coverage coverage() {
        int missing = Arrays.stream(uncounted).sum();
        return new Coverage(
                answers,
                answers - imported,
                imported,
                answers + missing,
                count(Standing.WAITING),
                count(Standing.UNREAD),
                count(Standing.EMPTY),
                count(Standing.REFUSED),
                count(Standing.FAILED),
                count(Standing.SKIPPED),
                count(Standing.PENDING),
                missing > 0);
    }

    private int count(Standing standing) {
        return uncounted[standing.code()];
    }
}
