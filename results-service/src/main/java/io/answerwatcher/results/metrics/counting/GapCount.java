package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.Question;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How one intent's answers pass us over. */
public final class GapCount {
    private static final int LEADERS = 5;
    private static final Comparator<GapCount> WIDEST_FIRST = Comparator.<GapCount>comparingDouble(
                    gap -> (double) (gap.mentions - gap.missed) / gap.answers)
            .thenComparingInt(gap -> -gap.missed)
            .thenComparing(gap -> gap.question.intentId());

    private final Question question;
    private final Watched watched;
    private final int[] competitors;
    private final Map<Integer, Cited> domains = new HashMap<>();
    private int answers;
    private int mentions;
    private int missed;
    private boolean listed;

    private static final class Cited {
        final UUID example;
        int answers;

        Cited(UUID example) {
            this.example = example;
        }
    }

    private GapCount(Question question, Watched watched) {
        this.question = question;
        this.watched = watched;
        competitors = new int[watched.ours()];
    }

    /** A first pass finds the widest gaps, and a second counts what is named and cited in those alone. */
    public static Top<GapCount> top(Scope scope, int limit) {
        Map<String, GapCount> intents = new HashMap<>();
        Coverage coverage = scope.scan(excerpt -> {
            GapCount[] counts = byQuestion(excerpt, intents);
            for (int row : excerpt.counted) {
                counts[excerpt.sheet.question().get(row)].add(excerpt, row);
            }
        });
        List<GapCount> gaps = intents.values().stream()
                .filter(intent -> intent.missed > intent.mentions)
                .sorted(WIDEST_FIRST)
                .toList();
        List<GapCount> widest = gaps.stream().limit(limit).toList();
        widest.forEach(gap -> gap.listed = true);
        scope.scan(excerpt -> {
            GapCount[] counts = byQuestion(excerpt, intents);
            for (int row : excerpt.counted) {
                GapCount count = counts[excerpt.sheet.question().get(row)];
                if (count.listed && excerpt.isGap(row)) {
                    count.addMissed(excerpt, row);
                }
            }
        });
        return new Top<>(coverage, gaps.size(), widest);
    }

    private static GapCount[] byQuestion(Excerpt excerpt, Map<String, GapCount> intents) {
        return excerpt.sheet.questions().stream()
                .map(asked -> intents.computeIfAbsent(asked.intentId(), _ -> new GapCount(asked, excerpt.watched)))
                .toArray(GapCount[]::new);
    }

    private void add(Excerpt excerpt, int row) {
        answers++;
        if (excerpt.isGap(row)) {
            missed++;
        } else if (excerpt.namesAnyone(row)) {
            mentions++;
        }
    }

    private void addMissed(Excerpt excerpt, int row) {
        Lists named = excerpt.sheet.mentions();
        for (int index = named.start(row); index < named.end(row); index++) {
            competitors[excerpt.place(named.item(index))]++;
        }
        Lists cited = excerpt.sheet.domains();
        for (int index = cited.start(row); index < cited.end(row); index++) {
            domains.computeIfAbsent(
                            cited.item(index),
                            _ -> new Cited(excerpt.sheet.ids().get(row)))
                    .answers++;
        }
    }

    public List<TermCount> sources() {
        var leaders = new Leaders(LEADERS);
        domains.forEach((number, cited) -> {
            if (leaders.mayAdmit(cited.answers)) {
                leaders.add(new TermCount(number, cited.answers, (double) cited.answers / missed, 0, cited.example));
            }
        });
        return leaders.toList();
    }

    public Gap gap(List<CitedDomain> sources) {
        List<Gap.Competitor> named = watched.places()
                .filter(place -> competitors[place] > 0)
                .mapToObj(place -> new Gap.Competitor(watched.name(place), competitors[place]))
                .sorted(Comparator.comparingInt(Gap.Competitor::mentions).reversed())
                .limit(LEADERS)
                .toList();
        return new Gap(question.intentId(), question.prompt(), answers, mentions, missed, named, sources);
    }
}
