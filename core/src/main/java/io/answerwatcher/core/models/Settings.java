package io.answerwatcher.core.models;

import io.answerwatcher.core.config.Tool;
import io.answerwatcher.core.config.ToolChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings that a model might reject. */
public record Settings(
        @Nullable Double temperature,
        @Nullable Double topP,
        @Nullable Integer maxTokens,
        List<Tool> tools,
        ToolChoice toolChoice) {

    public boolean offersSearch() {
        return tools.stream().anyMatch(Tool::isWebSearch);
    }

    public boolean forcesTool() {
        return toolChoice == ToolChoice.REQUIRED;
    }
}
