package io.answerwatcher.query.calling;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.answerwatcher.query.keys.Access;
import java.time.Duration;
import java.time.InstantSource;

/** One circuit for each key and model, so that neither one tenant's key nor one broken model stops the others. */
public final class Circuits {
    private final LoadingCache<String, Circuit> byKeyAndModel;

    public Circuits(Duration patience, InstantSource clock) {
        byKeyAndModel =
                Caffeine.newBuilder().expireAfterAccess(Duration.ofHours(1)).build(_ -> new Circuit(patience, clock));
    }

    Circuit of(Access.Granted access, String modelName) {
        return byKeyAndModel.get(access.identity() + " " + modelName);
    }
}
