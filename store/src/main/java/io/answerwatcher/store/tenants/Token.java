package io.answerwatcher.store.tenants;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is kept of a tenant's token: enough to recognise it, and not to use it. */
@Entity
public class Token {
    @Id
    private String id;

    private String tenantId;
    private String role;
    private @Nullable String name;
    String digest;
    private Instant createdAt;

    protected Token() {}

    public Token(String tenantId, String role, @Nullable String name, String digest, Instant createdAt) {
        this.id = UUID.randomUUID().toString();
        this.tenantId = tenantId;
        this.role = role;
        this.name = name;
        this.digest = digest;
        this.createdAt = createdAt;
    }

    public String id() {
        return id;
    }

    public String tenantId() {
        return tenantId;
    }

    public String role() {
        return role;
    }

    public @Nullable String name() {
        return name;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
