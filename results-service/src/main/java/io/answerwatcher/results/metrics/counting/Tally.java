package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.rollup.Ints;
import io.answerwatcher.results.metrics.rollup.Lists;
import java.util.Arrays;
import java.util.Comparator;

/** Every watched brand's mentions in some answers. */
public final class Tally {
    private final Watched watched;
    private final BrandCount[] brands;
    private final Standings standings = new Standings();
    private int brandedLeftOut;

    Tally(Watched watched) {
        this.watched = watched;
        brands = new BrandCount[watched.ours() + 1];
        Arrays.setAll(brands, _ -> new BrandCount());
    }

    public static Visibility of(Scope scope) {
        var tally = new Tally(scope.watched());
        scope.scan(tally::addAll);
        return tally.visibility();
    }

    void addAll(Excerpt excerpt) {
        standings.addAll(excerpt);
        brandedLeftOut += excerpt.brandedLeftOut.length;
        excerpt.forEachStretch(excerpt.sheet.mentions(), (from, to) -> addMentions(excerpt, from, to));
        for (int row : excerpt.counted) {
            addOurs(excerpt.ours(row));
        }
    }

    void addAll(Tally other) {
        standings.addAll(other.standings);
        brandedLeftOut += other.brandedLeftOut;
        for (int place = 0; place < brands.length; place++) {
            brands[place].addAll(other.brands[place]);
        }
    }

    void addCounted(Excerpt excerpt, int row) {
        standings.addAnswers(excerpt, 1);
        Lists mentions = excerpt.sheet.mentions();
        addMentions(excerpt, mentions.start(row), mentions.end(row));
        addOurs(excerpt.ours(row));
    }

    void addUncounted(Excerpt excerpt, int row) {
        standings.add(excerpt.reason(row));
    }

    void addBrandedLeftOut() {
        brandedLeftOut++;
    }

    private void addMentions(Excerpt excerpt, int from, int to) {
        Ints mentions = excerpt.sheet.mentions().items();
        for (int index = from; index < to; index++) {
            int mention = mentions.get(index);
            brands[excerpt.place(mention)].add(mention);
        }
    }

    private void addOurs(int ours) {
        if (ours != Excerpt.NOT_NAMED) {
            brands[watched.ours()].add(ours);
        }
    }

    int ourMentions() {
        return brands[watched.ours()].mentions();
    }

    Visibility visibility() {
        Coverage coverage = standings.coverage();
        long all = watched.places().mapToLong(this::voice).sum();
        return new Visibility(
                coverage,
                brandedLeftOut,
                figures(watched.ours(), coverage, all),
                watched.places()
                        .mapToObj(place -> figures(place, coverage, all))
                        .sorted(Comparator.comparingInt(BrandFigures::mentions).reversed())
                        .toList());
    }

    /** Where answers name no watched brand at all, nobody has a share. */
    private BrandFigures figures(int place, Coverage coverage, long all) {
        return brands[place].figures(watched, place, coverage.answers(), BrandCount.ratio(voice(place), all));
    }

    private long voice(int place) {
        return place == watched.ours()
                ? watched.places()
                        .filter(watched::isMine)
                        .mapToLong(this::voice)
                        .sum()
                : brands[place].mentions();
    }
}
