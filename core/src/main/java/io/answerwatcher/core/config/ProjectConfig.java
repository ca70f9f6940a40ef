package io.answerwatcher.core.config;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import io.answerwatcher.core.Digest;
import io.answerwatcher.core.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a project asks, of whom, and which brands it watches.
 *
 * @param brands mine first, then competitors
 */
public record ProjectConfig(
        @Nullable String id,
        @Nullable String name,
        RunSettings runSettings,
        @Nullable Schedule schedule,
        List<Brand> brands,
        List<Intent> intents,
        ExtractionSettings extraction,
        List<Operation> globalOperations,
        @Nullable ReportStyle report) {

    /** Changes whenever answers would have to be read again. */
    public String watchlistVersion() {
        return Digest.brief(Json.MAPPER.writeValueAsString(brands));
    }

    /** Every model that a run may call, for whatever purpose. */
    public List<ModelConfig> modelsInUse() {
        Stream<ModelConfig> reading = Optional.ofNullable(extraction.model()).stream()
                .filter(_ -> extraction.readsWithModel() || extraction.classifyIntents());
        Stream<ModelConfig> operating = intents.stream()
                .flatMap(intent -> operationsOf(intent).stream())
                .filter(Operation::enabled)
                .map(Operation::model);
        return Stream.concat(runSettings.models().stream(), Stream.concat(reading, operating))
                .distinct()
                .toList();
    }

    /** The intent's own operations, then the global ones; disabled ones too. */
    public List<Operation> operationsOf(Intent intent) {
        return Stream.concat(intent.operations().stream(), globalOperations.stream())
                .toList();
    }

    /** The series to which a later config gives another {@code price:}. */
    public Set<String> repricedIn(ProjectConfig later) {
        Map<String, Set<Optional<PriceOverride>>> now = later.pricesBySeries();
        return pricesBySeries().entrySet().stream()
                .filter(series -> !series.getValue().equals(now.getOrDefault(series.getKey(), series.getValue())))
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    private Map<String, Set<Optional<PriceOverride>>> pricesBySeries() {
        return modelsInUse().stream()
                .collect(
                        groupingBy(ModelConfig::series, mapping(model -> Optional.ofNullable(model.price()), toSet())));
    }
}
