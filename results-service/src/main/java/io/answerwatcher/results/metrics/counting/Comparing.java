package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.core.statistics.MatchedPairs;
import io.answerwatcher.core.statistics.Shift;
import io.answerwatcher.results.metrics.figures.Change;
import io.answerwatcher.results.metrics.figures.Change.Verdict;
import io.answerwatcher.results.metrics.figures.Comparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/** Matches two periods' pairs, and tests each brand on them. */
public final class Comparing {
    private final Watched watched;
    private final Period before;
    private final Period after;
    private final List<Match> matches = new ArrayList<>();

    private record Match(String series, Period.Pair before, Period.Pair after) {}

    Comparing(Watched watched, Period before, Period after) {
        this.watched = watched;
        this.before = before;
        this.after = after;
        before.pairs()
                .forEach((wording, bySeries) -> bySeries.forEach((series, earlier) -> {
                    Period.Pair later =
                            after.pairs().getOrDefault(wording, Map.of()).get(series);
                    if (later != null) {
                        matches.add(new Match(series, earlier, later));
                    }
                }));
    }

    public static Comparison of(Scope before, Scope after) {
        return new Comparing(after.watched(), Period.of(before), Period.of(after)).comparison();
    }

    Comparison comparison() {
        return new Comparison(
                before.coverage(),
                after.coverage(),
                matches.size(),
                before.pairCount() + after.pairCount() - 2 * matches.size(),
                matches.stream().mapToInt(match -> match.before().answers).sum(),
                matches.stream().mapToInt(match -> match.after().answers).sum(),
                change(watched.ours()),
                watched.places().mapToObj(this::change).toList(),
                modelChanges());
    }

    Change change(int place) {
        var test = new MatchedPairs();
        int earlier = 0;
        int later = 0;
        for (Match match : matches) {
            test.add(
                    match.before().mentions[place],
                    match.before().answers,
                    match.after().mentions[place],
                    match.after().answers);
            earlier += match.before().mentions[place];
            later += match.after().mentions[place];
        }
        String brand = watched.name(place);
        boolean mine = watched.isMine(place);
        Shift shift = test.shift().orElse(null);
        if (shift == null) {
            return new Change(brand, mine, 0, 0, null, null, null, null, false, Verdict.NOT_COMPARABLE);
        }
        Verdict direction = shift.difference() > 0 ? Verdict.ROSE : Verdict.FELL;
        return new Change(
                brand,
                mine,
                earlier,
                later,
                shift.before(),
                shift.after(),
                shift.difference(),
                shift.noise(),
                shift.isReal(),
                shift.isReal() ? direction : Verdict.WITHIN_NOISE);
    }

    private List<Comparison.ModelChange> modelChanges() {
        List<Comparison.ModelChange> changes = new ArrayList<>();
        matches.stream()
                .map(Match::series)
                .distinct()
                .sorted(Comparator.naturalOrder())
                .forEach(series -> {
                    SortedSet<String> earlier = before.versions().get(series);
                    SortedSet<String> later = after.versions().get(series);
                    if (earlier != null && later != null && !earlier.equals(later)) {
                        changes.add(new Comparison.ModelChange(series, List.copyOf(earlier), List.copyOf(later)));
                    }
                });
        return changes;
    }
}
