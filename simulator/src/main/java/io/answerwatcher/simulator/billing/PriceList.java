package io.answerwatcher.simulator.billing;

import static io.answerwatcher.simulator.billing.Model.Trait.NO_FORCED_TOOL;
import static io.answerwatcher.simulator.billing.Model.Trait.NO_SAMPLING;
import static io.answerwatcher.simulator.billing.Model.Trait.NO_ZERO_EFFORT;
import static io.answerwatcher.simulator.billing.Model.Trait.REASONS;
import static io.answerwatcher.simulator.billing.Model.Trait.SAMPLING_WITHOUT_REASONING;

import io.answerwatcher.core.Provider;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The models that are served, at the list prices of December 2026. Any other name, retired ones too, is unknown. */
public final class PriceList {
    public static final List<String> PERPLEXITY_TIERS = List.of("fast", "low", "medium", "high", "xhigh");

    private static final Rates LUNA = Rates.of("0.10", "0.01", "0.125", "0.50");
    private static final Rates SOL = Rates.of("2", "0.20", "2.50", "10");
    /** Invented: a compatible endpoint says what it charged. */
    private static final Rates GATEWAY = Rates.of("0.20", "0.05", "0.80");

    private static final Map<Provider, Map<String, Model>> SERVED = new EnumMap<>(Provider.class);

    static {
        openAi();
        anthropic();
        xai();
        perplexity();
        serve(
                Provider.GOOGLE,
                new Model("gemini-3.5-flash-lite", Rates.of("0.30", "0.03", "2.50"), "14", REASONS, NO_ZERO_EFFORT));
        Rates small = Rates.of("0.15", "0.015", "0.60");
        serve(Provider.MISTRAL, new Model("mistral-small-2603", small, "30"));
        serve(Provider.MISTRAL, new Model("mistral-small-latest", small, "30"));
        serve(Provider.MISTRAL, new Model("mistral-large-2512", Rates.of("0.50", "0.05", "1.50"), "30"));
    }

    private PriceList() {}

    public static Optional<Model> find(Provider provider, String name) {
        if (provider == Provider.OPENAI_COMPATIBLE) {
            return Optional.of(new Model(name, GATEWAY, "10"));
        }
        return Optional.ofNullable(SERVED.getOrDefault(provider, Map.of()).get(name));
    }

    /** The names that the provider's model listing shows. */
    public static List<String> names(Provider provider) {
        if (provider == Provider.OPENAI_COMPATIBLE) {
            return List.of("simulated/any-model");
        }
        return SERVED.getOrDefault(provider, Map.of()).keySet().stream()
                .filter(name -> !PERPLEXITY_TIERS.contains(name))
                .toList();
    }

    private static void openAi() {
        Provider openAi = Provider.OPENAI;
        Rates longLuna = Rates.of("0.20", "0.02", "0.25", "0.75");
        Rates longSol = Rates.of("4", "0.40", "5", "15");
        Rates astra = Rates.of("10", "1", "12.50", "50");
        Rates longAstra = Rates.of("20", "2", "25", "75");
        serve(openAi, new Model("gpt-6-luna", LUNA, 272_000, longLuna, "10", REASONS, SAMPLING_WITHOUT_REASONING));
        serve(openAi, new Model("gpt-6-sol", SOL, 272_000, longSol, "10", REASONS, SAMPLING_WITHOUT_REASONING));
        serve(openAi, new Model("gpt-6-astra", astra, 272_000, longAstra, "10", REASONS, NO_SAMPLING));
        serve(openAi, new Model("gpt-4o-mini-2024-07-18", Rates.of("0.15", "0.075", "0.60"), "10"), "gpt-4o-mini");
        serve(openAi, new Model("gpt-4o-2024-08-06", Rates.of("2.50", "1.25", "10"), "10"), "gpt-4o");
    }

    private static void anthropic() {
        Provider anthropic = Provider.ANTHROPIC;
        Rates haiku = Rates.of("0.10", "0.01", "0.125", "0.50");
        Rates longHaiku = Rates.of("0.50", "0.05", "0.625", "2.50");
        Rates olderHaiku = Rates.of("1", "0.10", "1.25", "5");
        Rates sonnet = Rates.of("2", "0.10", "2.50", "10");
        serve(anthropic, new Model("claude-haiku-5-5", haiku, 100_000, longHaiku, "10", NO_SAMPLING));
        serve(anthropic, new Model("claude-haiku-4-5-20251001", olderHaiku, "10"), "claude-haiku-4-5");
        serve(anthropic, new Model("claude-sonnet-5-5", sonnet, "10", REASONS, NO_SAMPLING, NO_FORCED_TOOL));
    }

    private static void xai() {
        Rates older = Rates.of("1.25", "0.20", "2.50");
        Rates longOlder = Rates.of("2.50", "0.40", "5");
        Rates newer = Rates.of("2", "0.30", "6");
        Rates longNewer = Rates.of("4", "0.60", "12");
        serve(Provider.GROK, new Model("grok-4.3", older, 199_999, longOlder, "5", REASONS), "grok-3", "grok-3-mini");
        serve(Provider.GROK, new Model("grok-4.5", newer, 199_999, longNewer, "5", REASONS, NO_ZERO_EFFORT));
    }

    /** Only the model behind {@code fast} is known; the other tiers are given plausible ones. */
    private static void perplexity() {
        Provider perplexity = Provider.PERPLEXITY;
        serve(perplexity, new Model("perplexity/sonar", Rates.of("0.25", "0.0625", "2.50"), "2.50"));
        serve(perplexity, new Model("openai/gpt-6-luna", LUNA, "1"), "fast");
        serve(perplexity, new Model("openai/gpt-6-luna", LUNA, "2.50"), "low");
        serve(perplexity, new Model("openai/gpt-6-sol", SOL, "2.50"), "medium", "high", "xhigh");
    }

    private static void serve(Provider provider, Model model, String... aliases) {
        Map<String, Model> models = SERVED.computeIfAbsent(provider, _ -> new LinkedHashMap<>());
        models.put(model.answersAs(), model);
        for (String alias : aliases) {
            models.put(alias, model);
        }
    }
}
