package io.answerwatcher.core.budget;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a project's real costs have compared with their estimates at list prices, as a factor for each kind of call. */
public record LearnedCosts(Map<CallKind, Double> factors) {
    public static final LearnedCosts NONE = new LearnedCosts(Map.of());

    private static final MathContext PRECISION = new MathContext(6);

    public BigDecimal correct(CallKind kind, BigDecimal listedUsd) {
        return correct(listedUsd, factors.get(kind));
    }

    public LearnedCosts without(Set<String> series) {
        return new LearnedCosts(factors.entrySet().stream()
                .filter(factor -> !series.contains(factor.getKey().series()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** The estimate, given a factor that is null while nothing has been learned. */
    public static BigDecimal correct(BigDecimal listedUsd, @Nullable Double factor) {
        return factor == null ? listedUsd : listedUsd.multiply(BigDecimal.valueOf(factor), PRECISION);
    }
}
