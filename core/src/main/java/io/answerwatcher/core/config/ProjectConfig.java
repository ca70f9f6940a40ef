package io.answerwatcher.core.config;

import io.answerwatcher.core.Digest;
import io.answerwatcher.core.Json;
import java.util.List;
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
        List<Operation> globalOperations) {

    /** Changes whenever answers would have to be read again. */
    public String watchlistVersion() {
        return Digest.brief(Json.MAPPER.writeValueAsString(brands));
    }

    /** The intent's own operations, then the global ones; disabled ones too. */
    public List<Operation> operationsOf(Intent intent) {
        return Stream.concat(intent.operations().stream(), globalOperations.stream())
                .toList();
    }
}
