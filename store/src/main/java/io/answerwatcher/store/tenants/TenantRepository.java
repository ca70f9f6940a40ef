package io.answerwatcher.store.tenants;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface TenantRepository extends JpaRepository<Tenant, String> {
    List<Tenant> findByIdGreaterThanOrderById(String after, Limit limit);

    /** Makes the tenant's other changes wait until this transaction ends. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Tenant> findLockedById(String id);
}
