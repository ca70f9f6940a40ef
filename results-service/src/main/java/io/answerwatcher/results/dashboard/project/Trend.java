package io.answerwatcher.results.dashboard.project;

import io.answerwatcher.results.display.Behind;
import io.answerwatcher.results.display.Show;
import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.figures.Findings;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.selection.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code trend.js} draws. */
record Trend(String brand, List<Point> points, List<Rival> rivals) {
    private static final int RIVALS = 3;

    record Point(
            String day,
            @Nullable Double rate,
            @Nullable Double low,
            @Nullable Double high,
            String label,
            @Nullable String link) {}

    /** A competitor, with a rate for each point. */
    record Rival(String brand, List<Double> rates) {}

    static Trend of(Findings findings, Behind behind) {
        return new Trend(
                findings.visibility().mine().brand(),
                findings.days().stream().map(day -> point(day, behind)).toList(),
                findings.visibility().brands().stream()
                        .filter(brand -> !brand.isMine())
                        .limit(RIVALS)
                        .map(brand -> rival(brand.brand(), findings.days()))
                        .toList());
    }

    private static Point point(Slice day, Behind behind) {
        BrandFigures mine = day.figures().mine();
        return new Point(
                day.key(),
                mine.visibility(),
                mine.visibilityLow(),
                mine.visibilityHigh(),
                Show.percent(mine.visibility()) + " ("
                        + Show.of(mine.mentions(), day.figures().answers()) + ")",
                behind.within(Dimension.DAY, day.key()).mine());
    }

    private static Rival rival(String brand, List<Slice> days) {
        return new Rival(
                brand,
                days.stream()
                        .map(day -> day.figures()
                                .brand(brand)
                                .map(BrandFigures::visibility)
                                .orElse(0.0))
                        .toList());
    }
}
