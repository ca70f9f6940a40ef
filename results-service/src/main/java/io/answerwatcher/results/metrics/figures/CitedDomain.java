package io.answerwatcher.results.metrics.figures;

import io.answerwatcher.core.config.Brand;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A site that answers cite.
 *
 * @param owner mine, competitor or third_party
 * @param answers those that cite it, however often
 * @param share of the counted answers
 */
public record CitedDomain(
        String domain, String owner, @Nullable String brand, int answers, double share) {
    /** A brand that has a subdomain on this site does not own the site, though it owns the pages there. */
    public CitedDomain unlessOnlyHosting(List<Brand> brands) {
        List<String> hosts = brands.stream()
                .filter(watched -> watched.name().equals(brand))
                .flatMap(watched -> watched.domains().stream())
                .map(host -> host.toLowerCase(Locale.ROOT).replaceFirst("^(?:www|\\*)\\.", ""))
                .toList();
        boolean hosted = !hosts.contains(domain) && hosts.stream().anyMatch(host -> host.endsWith("." + domain));
        return hosted ? new CitedDomain(domain, "third_party", null, answers, share) : this;
    }
}
