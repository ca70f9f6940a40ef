package io.answerwatcher.core.models;

import io.answerwatcher.core.Provider;
import io.answerwatcher.core.config.Tool;
import io.answerwatcher.core.config.ToolChoice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits settings to what a model accepts. The warnings and the request both come from here, so they cannot disagree.
 */
public final class SettingsFit {
    private final Provider provider;
    private final String model;
    private final List<Advice> changes = new ArrayList<>();
    private final Settings accepted;

    public SettingsFit(Provider provider, String modelName, Settings wanted) {
        this.provider = provider;
        this.model = modelName;
        Double temperature = temperature(wanted.temperature());
        Double topP = topP(wanted.topP(), temperature);
        Integer maxTokens = maxTokens(wanted.maxTokens());
        List<Tool> tools = tools(wanted);
        this.accepted = new Settings(temperature, topP, maxTokens, tools, toolChoice(wanted.toolChoice(), tools));
    }

    /** What is sent. Tools that must not be used are not offered, so the choice is never {@code NONE}. */
    public Settings accepted() {
        return accepted;
    }

    List<Advice> changes() {
        return List.copyOf(changes);
    }

    private @Nullable Double temperature(@Nullable Double wanted) {
        if (wanted == null) {
            return null;
        }
        if (has(Quirk.NO_SAMPLING)) {
            warn("temperature", "rejects temperature, so it is left out.");
            return null;
        }
        double highest =
                ModelFacts.first(provider, model, ModelNote::maxTemperature).orElse(wanted);
        if (wanted > highest) {
            warn("temperature", "rejects a temperature above " + highest + ", so it is left out.");
            return null;
        }
        return wanted;
    }

    private @Nullable Double topP(@Nullable Double wanted, @Nullable Double temperature) {
        if (wanted != null && has(Quirk.NO_SAMPLING)) {
            warn("top_p", "rejects top_p, so it is left out.");
            return null;
        }
        if (wanted != null && temperature != null && has(Quirk.ONE_SAMPLER)) {
            warn("top_p", "rejects temperature and top_p together, so top_p is left out.");
            return null;
        }
        return wanted;
    }

    private @Nullable Integer maxTokens(@Nullable Integer wanted) {
        int least = ModelFacts.first(provider, model, ModelNote::minMaxTokens).orElse(1);
        if (wanted != null && wanted < least) {
            // Leaving the limit out would make the dearest reading of a config that asked for the cheapest.
            warn("max_tokens", "rejects max_tokens below " + least + ", so " + least + " is sent.");
            return least;
        }
        return wanted;
    }

    private List<Tool> tools(Settings wanted) {
        List<Tool> tools = new ArrayList<>(wanted.toolChoice() == ToolChoice.NONE ? List.of() : wanted.tools());
        if (has(Quirk.NO_SEARCH) && tools.removeIf(Tool::isWebSearch)) {
            warn("tools", "cannot search the web, so the search tool is left out.");
        }
        if (searchesByTool() && tools.stream().noneMatch(Tool::isWebSearch)) {
            tools.add(new Tool(Tool.WEB_SEARCH, "{}"));
        }
        return List.copyOf(tools);
    }

    private ToolChoice toolChoice(ToolChoice wanted, List<Tool> tools) {
        if (has(Quirk.ALWAYS_SEARCHES)) {
            if (wanted == ToolChoice.NONE) {
                warn("tool_choice", "always searches, so tool_choice none has no effect. Use perplexity/sonar.");
            }
            return searchesByTool() ? ToolChoice.REQUIRED : ToolChoice.AUTO;
        }
        if (wanted != ToolChoice.REQUIRED) {
            return ToolChoice.AUTO;
        }
        String obstacle = obstacleToForcing(tools);
        if (obstacle == null) {
            return ToolChoice.REQUIRED;
        }
        warn("tool_choice", obstacle + ", so tool_choice required is left out.");
        return ToolChoice.AUTO;
    }

    private @Nullable String obstacleToForcing(List<Tool> tools) {
        boolean search = tools.stream().anyMatch(Tool::isWebSearch);
        if (tools.isEmpty()) {
            return "has no tools to use";
        }
        if (has(Quirk.NO_FORCED_TOOL) || (!search && has(Quirk.NO_FORCED_FUNCTION))) {
            return "rejects forced tool use";
        }
        return search && has(Quirk.NO_FORCED_SEARCH) ? "decides for itself whether to search" : null;
    }

    private boolean searchesByTool() {
        return has(Quirk.ALWAYS_SEARCHES) && !has(Quirk.TIER);
    }

    private boolean has(Quirk quirk) {
        return ModelFacts.has(provider, model, quirk);
    }

    private void warn(String key, String predicate) {
        changes.add(new Advice(key, model + " " + predicate));
    }
}
