package io.answerwatcher.cli.run;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.cli.terminal.Costs;
import io.answerwatcher.cli.terminal.Table;
import io.answerwatcher.core.config.Brand;
import io.answerwatcher.results.answers.QueryResult;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's results by brand and by model, added up as they stream past. */
final class RunTally {
    private final Map<String, BrandCount> brands = new LinkedHashMap<>();
    private final Map<String, ModelCount> models = new LinkedHashMap<>();
    private int answersRead;

    RunTally(List<Brand> watched) {
        watched.forEach(brand -> brands.put(brand.name(), new BrandCount(brand.mine())));
    }

    record BrandRow(
            String brand,
            boolean isMine,
            int mentions,
            @Nullable Double averageRank) {}

    private static final class BrandCount {
        final boolean mine;
        final IntSummaryStatistics ranks = new IntSummaryStatistics();
        int mentions;

        BrandCount(boolean mine) {
            this.mine = mine;
        }
    }

    private static final class ModelCount {
        int queries;
        int answered;
        int unpriced;
        BigDecimal cost = BigDecimal.ZERO;
    }

    void add(QueryResult result) {
        ModelCount model = models.computeIfAbsent(result.series(), _ -> new ModelCount());
        model.queries++;
        model.answered += result.status().counted() ? 1 : 0;
        model.unpriced += result.costUsd() == null ? 1 : 0;
        model.cost = model.cost.add(requireNonNullElse(result.costUsd(), BigDecimal.ZERO));
        answersRead += result.extractionMethod() == null ? 0 : 1;
        for (QueryResult.Named mention : result.mentions()) {
            BrandCount brand = brands.computeIfAbsent(mention.brand(), _ -> new BrandCount(mention.isMine()));
            brand.mentions++;
            if (mention.rank() != null) {
                brand.ranks.accept(mention.rank());
            }
        }
    }

    /** The most mentioned first; none when no answer was read, since a failure is no absence. */
    List<BrandRow> brands() {
        return brands.entrySet().stream()
                .filter(_ -> answersRead > 0)
                .map(brand -> {
                    BrandCount count = brand.getValue();
                    Double rank = count.ranks.getCount() == 0 ? null : count.ranks.getAverage();
                    return new BrandRow(brand.getKey(), count.mine, count.mentions, rank);
                })
                .sorted(Comparator.comparingInt(BrandRow::mentions).reversed())
                .toList();
    }

    String tables() {
        Table byBrand = new Table(1, "Brand", "Mentions", "Average rank");
        for (BrandRow row : brands()) {
            byBrand.add(
                    row.brand() + (row.isMine() ? " (mine)" : ""),
                    row.mentions() + " of " + answersRead,
                    row.averageRank() == null ? "-" : String.format(Locale.ROOT, "%.1f", row.averageRank()));
        }
        Table byModel = new Table(1, "Model", "Answered", "Cost");
        models.forEach((series, count) ->
                byModel.add(series, count.answered + " of " + count.queries, Costs.show(count.cost, count.unpriced)));
        return (answersRead == 0 ? "" : byBrand + "\n") + byModel;
    }
}
