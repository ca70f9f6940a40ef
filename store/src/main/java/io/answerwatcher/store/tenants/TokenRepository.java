package io.answerwatcher.store.tenants;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;

public interface TokenRepository extends JpaRepository<Token, String> {
    Optional<Token> findByDigest(String digest);

    List<Token> findByTenantIdAndIdGreaterThanOrderById(String tenantId, String after, Limit limit);

    long deleteByTenantIdAndId(String tenantId, String id);
}
