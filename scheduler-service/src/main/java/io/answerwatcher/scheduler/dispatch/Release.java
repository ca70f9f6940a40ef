package io.answerwatcher.scheduler.dispatch;

import io.answerwatcher.core.Purpose;
import io.answerwatcher.core.budget.LearnedCosts;
import io.answerwatcher.core.config.ModelConfig;
import io.answerwatcher.core.config.Operation;
import io.answerwatcher.core.prices.Pricing;
import io.answerwatcher.scheduler.budget.Limit;
import io.answerwatcher.store.ledger.Account;
import io.answerwatcher.store.runs.FrozenConfig;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job at the gate, with its estimates. They are null when the model's price is unknown. */
record Release(
        OpenQueue queue,
        WaitingJob job,
        FrozenConfig frozen,
        ModelConfig model,
        @Nullable BigDecimal listedUsd,
        @Nullable BigDecimal estimateUsd) {

    static Release priced(
            OpenQueue queue, WaitingJob job, FrozenConfig frozen, ModelConfig queued, Pricing pricing, LocalDate day) {
        // The same length as in the run's estimate, or a run that was accepted might not fit at the gate.
        Operation operation = job.operationId() == null ? null : frozen.operation(job.intentId(), job.operationId());
        String template = operation == null ? frozen.intent(job.intentId()).prompt() : operation.prompt();
        ModelConfig model =
                operation == null ? queued : operation.modelAsAsked().paidLike(queued);
        BigDecimal listed = pricing.estimate(model, Purpose.of(queue.purpose()), template.length(), day)
                .orElse(null);
        return new Release(
                queue,
                job,
                frozen,
                model,
                listed,
                listed == null ? null : LearnedCosts.correct(listed, queue.costFactor()));
    }

    /** The budgets that this job must fit. */
    List<Limit> limits(Instant now) {
        String tenant = queue.tenantId();
        List<Limit> limits = new ArrayList<>();
        if (queue.maxPerIntentUsd() != null) {
            Account intent = Account.ofIntent(tenant, queue.runId(), job.intentId());
            limits.add(new Limit("max_per_intent_usd", intent, queue.maxPerIntentUsd()));
        }
        if (queue.maxPerRunUsd() != null) {
            limits.add(new Limit("max_per_run_usd", Account.ofRun(tenant, queue.runId()), queue.maxPerRunUsd()));
        }
        if (queue.maxPerMonthUsd() != null) {
            Account project = Account.ofProject(tenant, queue.projectId(), now);
            limits.add(new Limit("max_per_month_usd", project, queue.maxPerMonthUsd()));
        }
        if (queue.monthlyBudgetUsd() != null) {
            limits.add(new Limit("monthly_budget_usd", Account.ofTenant(tenant, now), queue.monthlyBudgetUsd()));
        }
        return limits;
    }

    List<Account> accounts(Instant now) {
        return Account.over(queue.tenantId(), queue.projectId(), queue.runId(), job.intentId(), now);
    }
}
