package io.answerwatcher.results.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.answerwatcher.core.budget.BudgetVerdict;
import io.answerwatcher.core.budget.RunEstimate;

/** What a run would cost, and whether its budgets would let it start. */
public record Estimate(
        @JsonUnwrapped RunEstimate cost, @JsonUnwrapped BudgetVerdict verdict) {}
