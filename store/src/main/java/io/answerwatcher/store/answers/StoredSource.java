package io.answerwatcher.store.answers;

import org.jspecify.annotations.Nullable;

/** A page that the provider says an answer cites. The host is set where the URL is only a redirect. */
public record StoredSource(
        String url, @Nullable String title, @Nullable String host) {}
