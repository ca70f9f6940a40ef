package io.answerwatcher.results.alerts;

import io.answerwatcher.core.Loop;
import io.answerwatcher.results.alerts.webhooks.Outbox;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Keeps alerts going, except in a process that lives for one command. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(name = "watcher.attended-only", havingValue = false, matchIfMissing = true)
class AlertLoops {
    private static final Duration PAUSE = Duration.ofMillis(500);

    @Bean
    Loop reviewingRuns(RunReviews reviews) {
        return Loop.every(PAUSE, "review-runs", reviews::reviewFinished);
    }

    @Bean
    Loop watchingBudgets(BudgetWatch budgets, Clock clock) {
        return Loop.every(Duration.ofSeconds(30), "watch-budgets", () -> budgets.checkAll(clock.instant()));
    }

    @Bean
    Loop sendingAlerts(Outbox outbox) {
        return Loop.every(PAUSE, "send-alerts", outbox::sendDue);
    }
}
