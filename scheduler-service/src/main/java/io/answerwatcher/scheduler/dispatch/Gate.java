package io.answerwatcher.scheduler.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.answerwatcher.core.Outcome;
import io.answerwatcher.core.prices.Pricing;
import io.answerwatcher.scheduler.budget.Limit;
import io.answerwatcher.scheduler.budget.Purse;
import io.answerwatcher.scheduler.budget.Purses;
import io.answerwatcher.store.jobs.JobEnding;
import io.answerwatcher.store.jobs.Jobs;
import io.answerwatcher.store.prices.StoredPrices;
import io.answerwatcher.store.runs.FrozenConfigs;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Lets jobs through, and reserves their cost in the same transaction. */
@Component
class Gate {
    private final Backlog backlog;
    private final Lanes lanes;
    private final Purses purses;
    private final Jobs jobs;
    private final FrozenConfigs configs;
    private final StoredPrices prices;
    private final Clock clock;
    private final int tenantSlots;

    Gate(
            Backlog backlog,
            Lanes lanes,
            Purses purses,
            Jobs jobs,
            FrozenConfigs configs,
            StoredPrices prices,
            Clock clock,
            @Value("${watcher.scheduler.slots-per-tenant:9000}") int tenantSlots) {
        if (tenantSlots < 1) {
            throw new IllegalArgumentException("watcher.scheduler.slots-per-tenant must be 1 or more.");
        }
        this.backlog = backlog;
        this.lanes = lanes;
        this.purses = purses;
        this.jobs = jobs;
        this.configs = configs;
        this.prices = prices;
        this.clock = clock;
        this.tenantSlots = tenantSlots;
    }

    /**
     * What one opening let through.
     *
     * @param pressing whether a slot that comes free stays empty until the next opening
     */
    record Passage(List<Release> releases, boolean pressing) {}

    /** Empty when no run is open, or another scheduler is at the gate. */
    Optional<Passage> open() {
        List<OpenQueue> queues = backlog.tryEnter() ? backlog.openQueues() : List.of();
        if (queues.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Bucket> buckets = lanes.fill(queues);
        Turns.Deal deal = Turns.deal(queues, buckets, tenantSlots);
        Map<OpenQueue, Integer> grants = deal.grants();
        List<Release> releases = grants.isEmpty() ? List.of() : withinBudgets(candidates(grants));
        backlog.release(releases);
        lanes.take(buckets, deal.lastTenants(), releases);
        return Optional.of(new Passage(releases, !queues.stream().allMatch(OpenQueue::hasStandby)));
    }

    private List<Release> candidates(Map<OpenQueue, Integer> grants) {
        Map<Long, OpenQueue> queues = grants.keySet().stream().collect(toMap(OpenQueue::id, queue -> queue));
        Pricing pricing = prices.current();
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        return backlog.take(grants).stream()
                .map(job -> {
                    OpenQueue queue = requireNonNull(queues.get(job.queueId()));
                    return Release.priced(
                            queue, job, configs.get(queue.configId()), backlog.modelOf(queue), pricing, today);
                })
                .toList();
    }

    private List<Release> withinBudgets(List<Release> candidates) {
        Instant now = clock.instant();
        Purse purse = purses.open(
                candidates.stream()
                        .flatMap(job -> job.limits(now).stream())
                        .map(Limit::account)
                        .collect(toSet()),
                now);
        List<Release> releases = new ArrayList<>();
        List<JobEnding> skipped = new ArrayList<>();
        for (Release candidate : candidates) {
            BigDecimal estimate = candidate.estimateUsd();
            switch (purse.judge(candidate.limits(now), estimate)) {
                case Purse.Verdict.Fits _ -> {
                    releases.add(candidate);
                    if (estimate != null) {
                        purse.reserve(
                                candidate.accounts(now),
                                estimate,
                                candidate.queue().costFactor() != null);
                    }
                }
                case Purse.Verdict.NeverFits(String reason) ->
                    skipped.add(JobEnding.of(candidate.job().id(), Outcome.SKIPPED_BUDGET, reason));
                case Purse.Verdict.Waits _ -> {}
            }
        }
        jobs.end(skipped);
        return releases;
    }
}
