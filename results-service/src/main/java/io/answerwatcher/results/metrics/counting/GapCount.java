package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.rollup.Ints;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** How one intent's answers pass us over. */
public final class GapCount {
    static final Comparator<GapCount> WIDEST_FIRST = Comparator.<GapCount>comparingDouble(
                    gap -> (double) (gap.mentions - gap.missed) / gap.answers)
            .thenComparingInt(gap -> -gap.missed)
            .thenComparing(gap -> gap.question.intentId());

    private static final int LEADERS = 5;

    private final Question question;
    private final Watched watched;
    private final int[] competitors;

    /** Each citation of a missed answer, and that answer. Adding them up at the end needs no table for each gap. */
    private final IntList cited = new IntList();

    private final List<UUID> citing = new ArrayList<>();
    private List<TermCount> sources = List.of();
    private int answers;
    private int mentions;
    private int missed;
    private boolean listed;

    GapCount(Question question, Watched watched) {
        this.question = question;
        this.watched = watched;
        competitors = new int[watched.ours()];
    }

    void add(Excerpt excerpt, int row) {
        answers++;
        missed += excerpt.isGap(row) ? 1 : 0;
        mentions += excerpt.ours(row) == Excerpt.NOT_NAMED ? 0 : 1;
    }

    boolean isGap() {
        return missed > mentions;
    }

    /** Only a gap that will be shown is explained. */
    void list() {
        listed = true;
    }

    void explain(Excerpt excerpt, int row) {
        if (!listed || !excerpt.isGap(row)) {
            return;
        }
        Lists named = excerpt.sheet.mentions();
        for (int index = named.start(row); index < named.end(row); index++) {
            competitors[excerpt.place(named.item(index))]++;
        }
        Lists domains = excerpt.sheet.domains();
        for (int index = domains.start(row); index < domains.end(row); index++) {
            cited.add(domains.item(index));
            citing.add(excerpt.sheet.ids().get(row));
        }
    }

    /** Borrows a tally, and leaves it empty. */
    void rankSources(TermTally tally) {
        tally.add(new Ints(cited.toArray()), 0, citing.size(), citing::get);
        sources = tally.leaders(LEADERS, missed);
        tally.clear();
    }

    public List<TermCount> sources() {
        return sources;
    }

    public Gap gap(List<CitedDomain> spelled) {
        List<Gap.Competitor> named = watched.places()
                .filter(place -> competitors[place] > 0)
                .mapToObj(place -> new Gap.Competitor(watched.name(place), competitors[place]))
                .sorted(Comparator.comparingInt(Gap.Competitor::mentions).reversed())
                .limit(LEADERS)
                .toList();
        return new Gap(question.intentId(), question.prompt(), answers, mentions, missed, named, spelled);
    }
}
