package io.answerwatcher.query.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.Provider;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.kafka.listener.MessageListenerContainer;

class SlotsTest {
    private static final int SHARED = 3;

    private final MessageListenerContainer container = new KafkaMessageListenerContainer<>(
            new DefaultKafkaConsumerFactory<String, String>(Map.of()), new ContainerProperties("hanging", "other"));
    private final Semaphore shared = new Semaphore(SHARED);
    private final Slots hanging = new Slots(Provider.OPENAI, "hanging", 10_000, shared, container);
    private final Slots other = new Slots(Provider.ANTHROPIC, "other", 10_000, shared, container);

    @Test
    void aSmallHeapHoldsFiveThousandCallsAndNotTen() {
        assertThat(Slots.sharedIn(490L << 20).availablePermits()).isBetween(5_000, 6_000);
    }

    @Test
    void aProviderThatFillsTheHeapIsPausedAndLeavesTheOthersTheirReserve() {
        during(hanging, Slots.RESERVED + SHARED, () -> {
            hanging.enter();
            assertThat(isPaused("hanging")).isTrue();
            during(
                    other,
                    Slots.RESERVED - 1,
                    () -> assertThat(isPaused("other")).isFalse());
            hanging.leave();
        });

        assertThat(isPaused("hanging")).isFalse();
        assertThat(shared.availablePermits()).isEqualTo(SHARED);
    }

    /** Runs the check while so many calls are in flight. */
    private static void during(Slots slots, int calls, Runnable check) {
        if (calls == 0) {
            check.run();
            return;
        }
        slots.enter();
        try {
            slots.within(() -> {
                during(slots, calls - 1, check);
                return calls;
            });
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        } finally {
            slots.leave();
        }
    }

    private boolean isPaused(String topic) {
        return container.isPartitionPauseRequested(new TopicPartition(topic, 0));
    }
}
