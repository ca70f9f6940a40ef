package io.answerwatcher.schemas;

import org.jspecify.annotations.NullMarked;

/** The topic names under one prefix, which may be empty. */
@NullMarked
public record Topics(String prefix) {
    public String queryJobs(String provider) {
        return prefix + "query-jobs." + provider;
    }

    public String rawAnswers() {
        return prefix + "raw-answers";
    }

    public String mentionEvents() {
        return prefix + "mention-events";
    }

    /** Where a topic's unreadable messages go. */
    public static String deadLetters(String topic) {
        return topic + ".dead-letter";
    }
}
