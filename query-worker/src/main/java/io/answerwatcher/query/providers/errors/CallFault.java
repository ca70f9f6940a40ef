package io.answerwatcher.query.providers.errors;

import io.answerwatcher.core.ErrorCode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A request that gave no reply. Only the advice is safe to show: the provider's words and body may hold the key. */
public final class CallFault extends Exception {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private String advice;
    private String providerWords = "";
    private String body = "";
    private @Nullable Duration retryAfter;
    private boolean mayBeBilled;

    public CallFault(ErrorCode code, String advice) {
        super(advice, null, false, false);
        this.code = code;
        this.advice = advice;
    }

    CallFault quoting(String providerWords, String body) {
        this.providerWords = providerWords;
        this.body = body;
        return this;
    }

    CallFault waiting(@Nullable Duration retryAfter) {
        this.retryAfter = retryAfter;
        return this;
    }

    CallFault perhapsBilled(boolean mayBeBilled) {
        this.mayBeBilled = mayBeBilled;
        return this;
    }

    public void addAdvice(String sentence) {
        advice += " " + sentence;
    }

    /** This fault, for a request that is never billed. */
    public CallFault free() {
        return perhapsBilled(false);
    }

    public ErrorCode code() {
        return code;
    }

    public String advice() {
        return advice;
    }

    public String providerWords() {
        return providerWords;
    }

    public String body() {
        return body;
    }

    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    public boolean mayBeBilled() {
        return mayBeBilled;
    }
}
