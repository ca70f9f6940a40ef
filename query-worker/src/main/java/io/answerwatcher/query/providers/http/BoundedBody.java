package io.answerwatcher.query.providers.http;

import io.answerwatcher.query.providers.http.HttpReply.Ending;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects a body up to the limit. Unlike the JDK's subscribers it keeps the status when the body breaks off. */
final class BoundedBody implements HttpResponse.BodySubscriber<HttpReply> {
    private final HttpResponse.ResponseInfo head;
    private final CompletableFuture<HttpReply> reply;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private Flow.@Nullable Subscription subscription;

    BoundedBody(HttpResponse.ResponseInfo head, CompletableFuture<HttpReply> reply) {
        this.head = head;
        this.reply = reply;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        this.subscription = subscription;
        if (head.headers().firstValueAsLong("Content-Length").orElse(0) > Transport.MAX_REPLY_BYTES) {
            refuse();
        } else {
            subscription.request(Long.MAX_VALUE);
        }
    }

    @Override
    public synchronized void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            if (reply.isDone() || received.size() + buffer.remaining() > Transport.MAX_REPLY_BYTES) {
                refuse();
                return;
            }
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            received.writeBytes(bytes);
        }
    }

    @Override
    public void onError(Throwable cause) {
        end(Ending.CUT_OFF);
    }

    @Override
    public void onComplete() {
        end(Ending.WHOLE);
    }

    @Override
    public CompletionStage<HttpReply> getBody() {
        return reply;
    }

    private void refuse() {
        received.reset();
        end(Ending.TOO_LARGE);
        if (subscription != null) {
            subscription.cancel();
        }
    }

    synchronized void end(Ending ending) {
        if (!reply.isDone()) {
            reply.complete(HttpReply.of(head.statusCode(), head.headers(), received.toByteArray(), ending));
        }
    }
}
