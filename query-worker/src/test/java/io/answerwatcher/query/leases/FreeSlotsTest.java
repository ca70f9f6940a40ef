package io.answerwatcher.query.leases;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.schemas.JobRef;
import io.answerwatcher.schemas.QueryJob;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class FreeSlotsTest {
    private static final FreeSlots.Queue SLOW = new FreeSlots.Queue("question", "slow");
    private static final FreeSlots.Queue FAST = new FreeSlots.Queue("question", "fast");

    @Test
    void givesFreeSlotsToTheModelThatHoldsFewest() {
        List<QueryJob> offered = List.of(job(SLOW, 1), job(SLOW, 2), job(FAST, 3), job(FAST, 4), job(FAST, 5));

        assertThat(new FreeSlots(10, Map.of(SLOW, 4, FAST, 3)).fill(offered))
                .extracting(job -> job.getJob().getSample())
                .containsExactly(3, 1, 4);
    }

    @Test
    void admitsNothingToARunThatIsFullOrOverFull() {
        assertThat(new FreeSlots(4, Map.of(SLOW, 4)).fill(List.of(job(FAST, 1))))
                .isEmpty();
        assertThat(new FreeSlots(0, Map.of(SLOW, 4)).fill(List.of(job(FAST, 1))))
                .isEmpty();
    }

    private static QueryJob job(FreeSlots.Queue queue, int sample) {
        var job = new JobRef("t", "p", "r", new UUID(0, sample), 1, queue.purpose(), "q", queue.series(), sample);
        return new QueryJob(job, null, null, 0, null);
    }
}
