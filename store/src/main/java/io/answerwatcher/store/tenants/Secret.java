package io.answerwatcher.store.tenants;

import io.answerwatcher.store.keys.KeyFingerprint;
import io.answerwatcher.store.keys.SecretBox;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.time.Instant;
import java.util.Optional;

/** A tenant's provider key, sealed. */
@Entity
@IdClass(Secret.Key.class)
public class Secret {
    @Id
    private String tenantId;

    @Id
    private String name;

    private byte[] sealed;
    String fingerprint;
    private Instant updatedAt;

    public record Key(String tenantId, String name) {}

    protected Secret() {}

    public Secret(Key key, String value, SecretBox box, Instant updatedAt) {
        this.tenantId = key.tenantId();
        this.name = key.name();
        this.sealed = box.seal(tenantId, name, value);
        this.fingerprint = KeyFingerprint.of(value);
        this.updatedAt = updatedAt;
    }

    public Key key() {
        return new Key(tenantId, name);
    }

    public Instant updatedAt() {
        return updatedAt;
    }

    /** Seals it under today's master key. False if no known key opens it, and then it stays as it is. */
    public boolean reseal(SecretBox box) {
        Optional<String> value = box.open(tenantId, name, sealed);
        value.ifPresent(opened -> sealed = box.seal(tenantId, name, opened));
        return value.isPresent();
    }
}
