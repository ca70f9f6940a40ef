package io.answerwatcher.query.intake;

import static java.util.Objects.requireNonNull;

import io.answerwatcher.core.Provider;
import io.answerwatcher.messaging.Publisher;
import io.answerwatcher.messaging.Subscriptions;
import io.answerwatcher.query.leases.Leases;
import io.answerwatcher.schemas.MessageCodec;
import io.answerwatcher.schemas.QueryJob;
import io.answerwatcher.schemas.Topics;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.kafka.listener.MessageListenerContainer;

/**
 * Claims each poll's jobs and hands them on. The offset is committed as soon as they are claimed, so a slow call holds
 * nothing back; from then on the lease, not Kafka, answers for the job.
 */
public final class JobIntake {
    private final Publisher publisher;
    private final Leases leases;
    private final JobRunner runner;
    private final MessageListenerContainer container;
    private final Map<Provider, Slots> slots = new EnumMap<>(Provider.class);

    public JobIntake(
            Subscriptions subscriptions,
            Topics topics,
            Publisher publisher,
            Leases leases,
            JobRunner runner,
            int slotsPerProvider) {
        this.publisher = publisher;
        this.leases = leases;
        this.runner = runner;
        List<String> names = Arrays.stream(Provider.values())
                .map(provider -> topics.queryJobs(provider.word()))
                .toList();
        this.container = subscriptions.subscribe("query-workers", names, MessageCodec.QUERY_JOB, this::take);
        for (Provider provider : Provider.values()) {
            slots.put(provider, new Slots(provider, topics.queryJobs(provider.word()), slotsPerProvider, container));
        }
    }

    public MessageListenerContainer container() {
        return container;
    }

    private void take(List<QueryJob> jobs) {
        // Whatever can fail comes before the claim, so that no claimed job is dropped.
        jobs.stream()
                .map(this::slotsOf)
                .distinct()
                .forEach(room -> room.countPartitions(publisher.partitionCount(room.topic())));
        leases.claim(jobs).forEach(lease -> runner.launch(lease, slotsOf(lease.job())));
    }

    private Slots slotsOf(QueryJob job) {
        return requireNonNull(slots.get(Provider.of(job.getRequest().getProvider())));
    }
}
