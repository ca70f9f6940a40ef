package io.answerwatcher.results.tenants;

import io.answerwatcher.store.tenants.Tenant;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tenant as the API shows it. */
public record TenantView(
        String id,
        String name,
        @Nullable BigDecimal monthlyBudgetUsd,
        List<String> sharedSecrets,
        boolean paused,
        Instant createdAt) {
    public static final String ROUTE = "/api/v1/tenants/{tenant}";

    static TenantView of(Tenant tenant) {
        return new TenantView(
                tenant.id(),
                tenant.name(),
                tenant.monthlyBudgetUsd(),
                tenant.sharedSecrets(),
                tenant.paused(),
                tenant.createdAt());
    }
}
