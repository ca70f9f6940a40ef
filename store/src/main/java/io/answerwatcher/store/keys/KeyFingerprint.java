package io.answerwatcher.store.keys;

import io.answerwatcher.core.Digest;
import org.jspecify.annotations.Nullable;

/** Tells whether two keys are the same without keeping either. */
public final class KeyFingerprint {
    private KeyFingerprint() {}

    public static String of(@Nullable String key) {
        return key == null ? "none" : Digest.brief("provider key:" + key);
    }
}
