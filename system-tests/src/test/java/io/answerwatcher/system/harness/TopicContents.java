package io.answerwatcher.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.messaging.TopicSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes topics from outside the product. */
public final class TopicContents {
    private TopicContents() {}

    /** Everything that is on the topic now. */
    public static List<ConsumerRecord<String, byte[]>> read(Infrastructure.Space space, String topic) {
        Map<String, Object> settings = Map.of("bootstrap.servers", space.kafka(), "fetch.max.wait.ms", 10);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    public static void write(Infrastructure.Space space, List<ProducerRecord<String, byte[]>> records) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", space.kafka(), "max.request.size", TopicSettings.MAX_MESSAGE_BYTES);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            assertThat(records.stream().map(producer::send).toList())
                    .allSatisfy(sent -> assertThat(sent).succeedsWithin(Duration.ofMinutes(1)));
        }
    }

    /** Has the consumers meet every message again, from offset zero and in order. */
    public static void replay(Infrastructure.Space space, String topic) {
        write(
                space,
                read(space, topic).stream()
                        .map(record -> new ProducerRecord<>(topic, record.partition(), record.key(), record.value()))
                        .toList());
    }
}
