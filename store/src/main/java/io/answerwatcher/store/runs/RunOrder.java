package io.answerwatcher.store.runs;

import static java.util.stream.Collectors.toSet;

import io.answerwatcher.core.config.Budget;
import io.answerwatcher.core.config.Intent;
import io.answerwatcher.core.config.ProjectConfig;
import java.util.List;
import java.util.Set;

/**
 * What someone asks to be run.
 *
 * @param intentIds empty for all of them
 * @param force sets aside the limits per run and per intent, never the monthly ones
 */
public record RunOrder(String tenantId, String projectId, ProjectConfig config, List<String> intentIds, boolean force) {

    /** The chosen intents, in the config's order. */
    public List<Intent> intents() {
        Set<String> chosen = Set.copyOf(intentIds);
        return config.intents().stream()
                .filter(intent -> chosen.isEmpty() || chosen.contains(intent.id()))
                .toList();
    }

    public List<String> unknownIntentIds() {
        Set<String> known = config.intents().stream().map(Intent::id).collect(toSet());
        return intentIds.stream().filter(id -> !known.contains(id)).toList();
    }

    public Budget budget() {
        Budget budget = config.runSettings().budget();
        return force ? new Budget(null, null, budget.maxPerMonthUsd(), budget.warnThresholdUsd()) : budget;
    }
}
