package io.answerwatcher.query;

import io.answerwatcher.core.HttpsProxy;
import io.answerwatcher.core.Loop;
import io.answerwatcher.messaging.MessagingConfiguration;
import io.answerwatcher.messaging.Publisher;
import io.answerwatcher.messaging.Subscriptions;
import io.answerwatcher.messaging.TopicSettings;
import io.answerwatcher.query.calling.CallMonitor;
import io.answerwatcher.query.calling.Caller;
import io.answerwatcher.query.calling.Circuits;
import io.answerwatcher.query.calling.Limiters;
import io.answerwatcher.query.intake.JobIntake;
import io.answerwatcher.query.intake.JobRunner;
import io.answerwatcher.query.intake.OutcomeSender;
import io.answerwatcher.query.keys.KeyRing;
import io.answerwatcher.query.leases.Leases;
import io.answerwatcher.query.leases.Standby;
import io.answerwatcher.query.providers.ProviderClient;
import io.answerwatcher.schemas.Topics;
import io.answerwatcher.store.StoreConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes jobs from Kafka, calls the providers, and publishes what came of each call. */
@SpringBootApplication(proxyBeanMethods = false)
@Import({StoreConfiguration.class, MessagingConfiguration.class})
@EnableConfigurationProperties(QuerySettings.class)
public class QueryWorkerApplication {
    public static SpringApplicationBuilder builder() {
        return new SpringApplicationBuilder(QueryWorkerApplication.class).properties("spring.config.name=query-worker");
    }

    public static void main(String[] args) {
        HttpsProxy.adoptFromEnvironment();
        builder().run(args);
    }

    @Bean
    ProviderClient providerClient(QuerySettings settings, Clock clock) {
        return new ProviderClient(settings.callTimeout(), clock);
    }

    @Bean
    Caller caller(ProviderClient client, QuerySettings settings, MeterRegistry meters, Clock clock) {
        return new Caller(
                client,
                new Limiters(clock),
                new Circuits(settings.outagePatience(), clock),
                new CallMonitor(meters),
                clock);
    }

    @Bean
    Leases leases(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            QuerySettings settings,
            TopicSettings topics,
            @Value("${watcher.attended-only:false}") boolean attendedOnly,
            Clock clock) {
        return new Leases(jdbc, transaction, settings.lease(), topics.messageLife(), attendedOnly, clock);
    }

    @Bean
    Loop leaseKeeping(Leases leases) {
        return Loop.every(Duration.ofMillis(100), "keep-leases", leases::keep);
    }

    @Bean
    JobRunner jobRunner(Leases leases, KeyRing keys, Caller caller, Publisher publisher, QuerySettings settings) {
        return new JobRunner(
                leases,
                keys,
                caller,
                new OutcomeSender(publisher),
                settings.callTimeout().plusSeconds(15));
    }

    @Bean
    JobIntake jobIntake(
            Subscriptions subscriptions,
            Topics topics,
            Publisher publisher,
            JdbcClient jdbc,
            Leases leases,
            JobRunner runner,
            QuerySettings settings) {
        return new JobIntake(
                subscriptions, topics, publisher, new Standby(jdbc, leases), runner, settings.slotsPerProvider());
    }

    @Bean
    Loop slotFilling(JobIntake intake) {
        return Loop.start("fill-slots", intake::fillSlots);
    }

    @Bean
    MessageListenerContainer jobConsumer(JobIntake intake) {
        return intake.container();
    }
}
