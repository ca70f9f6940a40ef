package io.answerwatcher.system.events;

import io.answerwatcher.system.harness.Infrastructure;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes to a test's own topics, as no service would. */
final class Broker implements AutoCloseable {
    private final KafkaProducer<String, byte[]> producer;

    Broker(Infrastructure.Space space) {
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", space.kafka()), new StringSerializer(), new ByteArraySerializer());
    }

    /** To every partition, so that whatever comes later comes behind it. Returns how many that was. */
    int putEverywhere(String topic, String key, byte[] value) {
        int partitions = producer.partitionsFor(topic).size();
        for (int partition = 0; partition < partitions; partition++) {
            var _ = producer.send(new ProducerRecord<>(topic, partition, key, value));
        }
        producer.flush();
        return partitions;
    }

    @Override
    public void close() {
        producer.close();
    }
}
