package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.rollup.Question;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts one brand in one cell of the intent-by-model grid. */
public final class GridCount {
    private final BrandCount brand = new BrandCount();
    private int answers;

    private GridCount() {}

    public static Grid of(Scope scope, @Nullable String brand) {
        Watched watched = scope.watched();
        int place = watched.asked(brand);
        Map<String, String> prompts = new HashMap<>();
        var pairs = new Pairs<>(Question::intentId, GridCount::new);
        Coverage coverage = scope.scan(excerpt -> {
            excerpt.sheet.questions().forEach(question -> prompts.putIfAbsent(question.intentId(), question.prompt()));
            pairs.count(excerpt, (cell, row) -> cell.add(excerpt.mentionOf(row, place)));
        });
        List<String> series = pairs.counters().values().stream()
                .flatMap(cells -> cells.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        var none = new GridCount();
        List<Grid.Row> rows = pairs.counters().entrySet().stream()
                .filter(intent -> !intent.getValue().isEmpty())
                .map(intent -> new Grid.Row(
                        intent.getKey(),
                        prompts.getOrDefault(intent.getKey(), ""),
                        series.stream()
                                .map(name -> intent.getValue()
                                        .getOrDefault(name, none)
                                        .cell(name, watched, place))
                                .toList()))
                .sorted(Comparator.comparing(Grid.Row::intentId))
                .toList();
        return new Grid(watched.name(place), coverage, series, rows);
    }

    private void add(int mention) {
        answers++;
        if (mention != Excerpt.NOT_NAMED) {
            brand.add(mention);
        }
    }

    private Grid.Cell cell(String series, Watched watched, int place) {
        BrandFigures figures = brand.figures(watched, place, answers, null);
        return new Grid.Cell(
                series,
                answers,
                figures.mentions(),
                figures.visibility(),
                figures.visibilityLow(),
                figures.visibilityHigh(),
                figures.averageRank());
    }
}
