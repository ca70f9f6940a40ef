package io.answerwatcher.core.config;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which models a run asks, how fast, and within what budget. */
public record RunSettings(
        String outputDir,
        @Nullable String sqliteDbPath,
        int maxConcurrentRequests,
        BigDecimal rateLimitDelaySeconds,
        int samples,
        List<ModelConfig> models,
        List<ModelConfig> operationModels,
        Budget budget) {}
