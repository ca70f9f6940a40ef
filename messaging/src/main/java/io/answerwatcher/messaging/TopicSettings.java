package io.answerwatcher.messaging;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How topics are made. A topic that exists already is left as it is.
 *
 * @param prefix goes before every topic's and consumer group's name
 * @param partitions also the most workers of one kind that can be busy; 12 divides evenly among 1, 2, 3, 4 and 6
 * @param replicas -1 takes the broker's default
 */
@ConfigurationProperties("watcher.topics")
public record TopicSettings(
        @DefaultValue("") String prefix,
        @DefaultValue("12") int partitions,
        @DefaultValue("-1") short replicas,
        @DefaultValue("7d") Duration retention) {

    /** Room for the largest reply that a query worker accepts. */
    public static final int MAX_MESSAGE_BYTES = 20 * 1024 * 1024;
}
