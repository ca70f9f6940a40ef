package io.answerwatcher.query.calling;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.answerwatcher.query.keys.Access;
import java.time.Duration;
import java.time.InstantSource;

/** One limiter for each key. */
public final class Limiters {
    private final LoadingCache<String, Limiter> byKey;

    public Limiters(InstantSource clock) {
        byKey = Caffeine.newBuilder().expireAfterAccess(Duration.ofHours(1)).build(_ -> new Limiter(clock));
    }

    Limiter of(Access.Granted access) {
        return byKey.get(access.identity());
    }
}
