package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Glance;
import io.answerwatcher.results.metrics.figures.Visibility;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums up a project, in one pass over each of two periods. */
public final class Glancing {
    private Glancing() {}

    public static Glance of(String projectId, Scope before, Scope now) {
        Watched watched = now.watched();
        var tally = new Tally(watched);
        Map<LocalDate, Glance.Day> days = new TreeMap<>();
        var current = new Period.Count(watched);
        Coverage coverage = now.scan(excerpt -> {
            current.add(excerpt);
            int soFar = tally.ourMentions();
            tally.addAll(excerpt);
            if (excerpt.counted.length > 0) {
                LocalDate date = excerpt.sheet.day();
                days.merge(
                        date,
                        day(date, excerpt.counted.length, tally.ourMentions() - soFar),
                        (one, other) -> day(date, one.answers() + other.answers(), one.mentions() + other.mentions()));
            }
        });
        Visibility figures = tally.visibility();
        return new Glance(
                projectId,
                coverage,
                figures.mine(),
                new Comparing(watched, Period.of(before), current.period(coverage)).change(watched.ours()),
                List.copyOf(days.values()));
    }

    private static Glance.Day day(LocalDate date, int answers, int mentions) {
        return new Glance.Day(date, answers, mentions, (double) mentions / answers);
    }
}
