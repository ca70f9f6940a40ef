package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.TermKind;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** Counts the answers that hold each term of one kind, in arrays by the terms' numbers. */
public final class TermTally {
    private final TermKind kind;
    private int[] answers = new int[0];
    private long[] rankSums = new long[0];
    private UUID[] examples = new UUID[0];
    private int distinct;

    private TermTally(TermKind kind) {
        this.kind = kind;
    }

    public static Top<TermCount> top(Scope scope, TermKind kind, int limit) {
        var tally = new TermTally(kind);
        Coverage coverage = scope.scan(tally::add);
        return new Top<>(coverage, tally.distinct, tally.leaders(limit, coverage.answers()));
    }

    private void add(Excerpt excerpt) {
        Lists terms = excerpt.sheet.terms(kind);
        boolean ranked = kind == TermKind.DISCOVERY;
        for (int row : excerpt.counted) {
            for (int index = terms.start(row), end = terms.end(row); index < end; index++) {
                int number = terms.item(index);
                if (number >= answers.length) {
                    makeRoomFor(number);
                }
                if (answers[number]++ == 0) {
                    examples[number] = excerpt.sheet.ids().get(row);
                    distinct++;
                }
                if (ranked) {
                    rankSums[number] += excerpt.sheet.discoveryRanks().get(index);
                }
            }
        }
    }

    private void makeRoomFor(int number) {
        int size = number + number / 2 + 16;
        answers = Arrays.copyOf(answers, size);
        examples = Arrays.copyOf(examples, size);
        rankSums = Arrays.copyOf(rankSums, kind == TermKind.DISCOVERY ? size : 0);
    }

    private List<TermCount> leaders(int limit, int counted) {
        var leaders = new Leaders(limit);
        for (int number = 0; number < answers.length; number++) {
            if (leaders.mayAdmit(answers[number])) {
                long rankSum = kind == TermKind.DISCOVERY ? rankSums[number] : 0;
                double share = (double) answers[number] / counted;
                leaders.add(new TermCount(number, answers[number], share, rankSum, examples[number]));
            }
        }
        return leaders.toList();
    }
}
