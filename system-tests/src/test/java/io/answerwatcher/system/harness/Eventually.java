package io.answerwatcher.system.harness;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ConditionFactory;

/** Waits on a condition. The limit is generous, since it only ends a test that has failed already. */
public final class Eventually {
    private Eventually() {}

    public static ConditionFactory eventually() {
        return await().atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }
}
