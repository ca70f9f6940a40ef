package io.answerwatcher.example;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.schemas.BrandMention;
import io.answerwatcher.schemas.MentionEvent;
import io.answerwatcher.schemas.MessageCodec;
import io.answerwatcher.schemas.Topics;
import io.answerwatcher.schemas.UnreadableMessageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Prints a line for each answer on the topic, and another whenever an answer is read again. */
public final class MentionPrinter implements AutoCloseable {
    private final KafkaConsumer<byte[], byte[]> consumer;

    /** A consumer that commits offsets keeps this in its database, with whatever it makes of the events. */
    private final Map<UUID, Integer> revisions = new HashMap<>();

    public MentionPrinter(String bootstrapServers, String topicPrefix) {
        consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        bootstrapServers,
                        "group.id",
                        "mention-printer",
                        "auto.offset.reset",
                        "earliest",
                        "enable.auto.commit",
                        false),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.subscribe(List.of(new Topics(topicPrefix).mentionEvents()));
    }

    public static void main(String[] args) {
        if (args.length == 0) {
            System.err.println("Usage: MentionPrinter BOOTSTRAP_SERVERS [TOPIC_PREFIX]");
            System.exit(1);
        }
        try (var printer = new MentionPrinter(args[0], args.length > 1 ? args[1] : "")) {
            while (true) {
                printer.nextLines().forEach(System.out::println);
            }
        }
    }

    /** Waits up to a second for events. */
    public List<String> nextLines() {
        List<String> lines = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> message : consumer.poll(Duration.ofSeconds(1))) {
            decode(message).filter(this::isNews).map(MentionPrinter::line).ifPresent(lines::add);
        }
        return lines;
    }

    /** Decoding here, not in a deserializer, keeps one bad message from stopping the partition. */
    private static Optional<MentionEvent> decode(ConsumerRecord<byte[], byte[]> message) {
        try {
            return Optional.of(MessageCodec.MENTION_EVENT.decode(message.value()));
        } catch (UnreadableMessageException e) {
            System.err.printf("Skipped %d@%d: %s%n", message.partition(), message.offset(), e.getMessage());
            return Optional.empty();
        }
    }

    /** One comparison drops both repeats and revisions that came late. */
    private boolean isNews(MentionEvent event) {
        if (event.getRevision() <= revisions.getOrDefault(event.getAnswerId(), 0)) {
            return false;
        }
        revisions.put(event.getAnswerId(), event.getRevision());
        return true;
    }

    private static String line(MentionEvent event) {
        String brands = event.getMentions().stream().map(MentionPrinter::brand).collect(joining(", "));
        return "%s/%s %s %s revision %d: %s"
                .formatted(
                        event.getTenantId(),
                        event.getProjectId(),
                        event.getIntentId(),
                        event.getModelName(),
                        event.getRevision(),
                        brands.isEmpty() ? "none of the watched brands" : brands);
    }

    private static String brand(BrandMention mention) {
        return mention.getRank() == null ? mention.getBrand() : mention.getBrand() + " #" + mention.getRank();
    }

    @Override
    public void close() {
        consumer.close();
    }
}
