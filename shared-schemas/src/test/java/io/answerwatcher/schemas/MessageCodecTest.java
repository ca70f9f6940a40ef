package io.answerwatcher.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessageCodecTest {
    static {
        MessageCodec.trustGeneratedClasses();
    }

    private static final RawAnswer ANSWER = RawAnswer.newBuilder()
            .setJob(new JobRef("t", "p", "r", new UUID(1, 2), 1, "question", "best-crm", "openai/m", 1))
            .setModelProvider("openai")
            .setModelName("m")
            .setStatus("answered")
            .setAnsweredAt(Instant.parse("2026-12-20T10:00:00.123Z"))
            .setPrompt("Which CRM?")
            .setText("Try Totême 🙂")
            .build();

    static List<Schema> schemas() {
        return List.of(QueryJob.getClassSchema(), RawAnswer.getClassSchema(), MentionEvent.getClassSchema());
    }

    @Test
    void readsBackWhatItWrote() {
        byte[] bytes = MessageCodec.RAW_ANSWER.encode(ANSWER);

        assertThat(bytes).startsWith(0xC3, 0x01);
        assertThat(MessageCodec.RAW_ANSWER.decode(bytes)).isEqualTo(ANSWER);
    }

    @Test
    void refusesJunkCutOffMessagesAndMessagesOfAnotherKind() {
        byte[] whole = MessageCodec.RAW_ANSWER.encode(ANSWER);

        for (byte[] bytes : List.of(new byte[0], "{}".getBytes(StandardCharsets.UTF_8), Arrays.copyOf(whole, 30))) {
            assertThatThrownBy(() -> MessageCodec.RAW_ANSWER.decode(bytes))
                    .isInstanceOf(UnreadableMessageException.class);
        }
        assertThatThrownBy(() -> MessageCodec.MENTION_EVENT.decode(whole)).hasMessageContaining("Not a MentionEvent");
    }

    @ParameterizedTest
    @MethodSource("schemas")
    void todaysSchemaIsTheLastReleasedOne(Schema today) {
        Schema last = ReleasedSchemas.named(today.getName()).getLast();

        assertThat(SchemaNormalization.toParsingForm(last))
                .as("Add the changed schema to released/ as the next version")
                .isEqualTo(SchemaNormalization.toParsingForm(today));
    }

    @ParameterizedTest
    @MethodSource("schemas")
    void everyReleaseReadsEveryOther(Schema today) {
        for (Schema released : ReleasedSchemas.named(today.getName())) {
            assertThat(incompatibilities(today, released)).isEmpty();
            assertThat(incompatibilities(released, today)).isEmpty();
        }
    }

    private static List<?> incompatibilities(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities();
    }
}
