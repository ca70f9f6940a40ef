package io.answerwatcher.extraction.events;

import io.answerwatcher.core.config.Brand;
import io.answerwatcher.extraction.reading.AnswerReader;
import io.answerwatcher.extraction.reading.Mention;
import io.answerwatcher.schemas.WatchedBrand;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A project's brands, with the reader that was built for them. */
record Watchlist(AnswerReader reader, Map<String, Brand> byName) {
    static Watchlist of(List<WatchedBrand> watched) {
        List<Brand> brands = watched.stream()
                .map(brand -> new Brand(
                        brand.getName(),
                        brand.getIsMine(),
                        brand.getAliases(),
                        brand.getDomains(),
                        brand.getExclusions(),
                        brand.getCaseSensitive()))
                .toList();
        Map<String, Brand> byName = new HashMap<>();
        brands.forEach(brand -> byName.putIfAbsent(folded(brand.name()), brand));
        brands.forEach(brand -> brand.aliases().forEach(alias -> byName.putIfAbsent(folded(alias), brand)));
        return new Watchlist(new AnswerReader(brands), byName);
    }

    /** The watched brand that a model means by a name, which may be longer than the brand's, as "Acme CRM" is. */
    Optional<Brand> brandCalled(String name) {
        return Optional.ofNullable(byName.get(folded(name)))
                .or(() -> reader.read(name, null, List.of()).mentions().stream()
                        .map(Mention::brand)
                        .findFirst());
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
