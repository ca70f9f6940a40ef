package io.answerwatcher.store.tenants;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One client of the deployment. */
@Entity
public class Tenant {
    @Id
    private String id;

    private String name;
    private @Nullable BigDecimal monthlyBudgetUsd;
    private List<String> sharedSecrets;
    private boolean paused;
    private Instant createdAt;

    @Version
    @Nullable
    Long revision;

    protected Tenant() {}

    public Tenant(String id, Instant createdAt) {
        this.id = id;
        this.name = id;
        this.sharedSecrets = List.of();
        this.createdAt = createdAt;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public @Nullable BigDecimal monthlyBudgetUsd() {
        return monthlyBudgetUsd;
    }

    public List<String> sharedSecrets() {
        return List.copyOf(sharedSecrets);
    }

    public boolean paused() {
        return paused;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public void rename(String newName) {
        name = newName;
    }

    /** Null lifts the limit. */
    public void limitTo(@Nullable BigDecimal usdPerMonth) {
        monthlyBudgetUsd = usdPerMonth;
    }

    public void shareOnly(Collection<String> variables) {
        sharedSecrets = variables.stream().distinct().toList();
    }

    public void setPaused(boolean paused) {
        this.paused = paused;
    }
}
