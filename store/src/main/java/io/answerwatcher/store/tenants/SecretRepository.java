package io.answerwatcher.store.tenants;

import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface SecretRepository extends JpaRepository<Secret, Secret.Key> {
    List<Secret> findByTenantIdAndNameGreaterThanOrderByName(String tenantId, String after, Limit limit);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Secret> findLockedByOrderByTenantIdAscNameAsc();

    long deleteByTenantIdAndName(String tenantId, String name);
}
