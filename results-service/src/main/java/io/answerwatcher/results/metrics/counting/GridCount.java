package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.BrandFigures;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.rollup.Question;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Counts one brand in each cell of the intent-by-model grid. */
public final class GridCount {
    private final Watched watched;
    private final int place;
    private final Map<String, String> prompts = new HashMap<>();
    private final Pairs<String, Cell> cells = new Pairs<>(this::noteIntent, Cell::new);

    GridCount(Watched watched, @Nullable String brand) {
        this.watched = watched;
        place = watched.asked(brand);
    }

    private static final class Cell {
        final BrandCount brand = new BrandCount();
        int answers;
    }

    public static Grid of(Scope scope, @Nullable String brand) {
        var count = new GridCount(scope.watched(), brand);
        return count.grid(scope.scan(count::add));
    }

    void add(Excerpt excerpt) {
        IntFunction<Cell> cellOf = cells.of(excerpt);
        for (int row : excerpt.counted) {
            Cell cell = cellOf.apply(row);
            int mention = excerpt.mentionOf(row, place);
            cell.answers++;
            if (mention != Excerpt.NOT_NAMED) {
                cell.brand.add(mention);
            }
        }
    }

    Grid grid(Coverage coverage) {
        Map<String, Map<String, Cell>> counted = cells.counters();
        List<String> series = counted.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        var none = new Cell();
        List<Grid.Row> rows = counted.entrySet().stream()
                .filter(intent -> !intent.getValue().isEmpty())
                .map(intent -> new Grid.Row(
                        intent.getKey(),
                        prompts.getOrDefault(intent.getKey(), ""),
                        series.stream()
                                .map(name -> figures(name, intent.getValue().getOrDefault(name, none)))
                                .toList()))
                .sorted(Comparator.comparing(Grid.Row::intentId))
                .toList();
        return new Grid(watched.name(place), coverage, series, rows);
    }

    /** The newest wording labels the row. */
    private String noteIntent(Question question) {
        prompts.putIfAbsent(question.intentId(), question.prompt());
        return question.intentId();
    }

    private Grid.Cell figures(String series, Cell cell) {
        BrandFigures figures = cell.brand.figures(watched, place, cell.answers, null);
        return new Grid.Cell(
                series,
                cell.answers,
                figures.mentions(),
                figures.visibility(),
                figures.visibilityLow(),
                figures.visibilityHigh(),
                figures.averageRank());
    }
}
