package io.answerwatcher.schemas;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.SchemaStore;
import org.apache.avro.util.ClassSecurityValidator;
import org.jspecify.annotations.NullMarked;

/**
 * Avro single-object encoding for one kind of message. It reads what any release has written, with no schema registry,
 * and is safe to share between threads.
 */
@NullMarked
public final class MessageCodec<T> {
    static {
        trustGeneratedClasses();
    }

    public static final MessageCodec<QueryJob> QUERY_JOB =
            new MessageCodec<>(QueryJob.getClassSchema(), QueryJob.getEncoder(), QueryJob::createDecoder);
    public static final MessageCodec<RawAnswer> RAW_ANSWER =
            new MessageCodec<>(RawAnswer.getClassSchema(), RawAnswer.getEncoder(), RawAnswer::createDecoder);
    public static final MessageCodec<MentionEvent> MENTION_EVENT =
            new MessageCodec<>(MentionEvent.getClassSchema(), MentionEvent.getEncoder(), MentionEvent::createDecoder);

    private final String name;
    private final BinaryMessageEncoder<T> encoder;
    private final BinaryMessageDecoder<T> decoder;

    private MessageCodec(
            Schema schema, BinaryMessageEncoder<T> encoder, Function<SchemaStore, BinaryMessageDecoder<T>> decoders) {
        var released = new SchemaStore.Cache();
        ReleasedSchemas.named(schema.getName()).forEach(released::addSchema);
        this.name = schema.getName();
        this.encoder = encoder;
        this.decoder = decoders.apply(released);
    }

    /** Avro refuses to make generated classes until they are trusted. Call this before using their builders. */
    public static void trustGeneratedClasses() {
        ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                ClassSecurityValidator.getGlobal(),
                type -> type.getPackageName().equals(MessageCodec.class.getPackageName())));
    }

    public byte[] encode(T message) {
        try {
            ByteBuffer encoded = encoder.encode(message);
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws {@link UnreadableMessageException} for anything but a whole message of this kind. */
    public T decode(byte[] bytes) {
        try {
            return decoder.decode(bytes);
        } catch (IOException | RuntimeException e) {
            throw new UnreadableMessageException("Not a " + name + ": " + e, e);
        }
    }
}
