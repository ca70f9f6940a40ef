package io.answerwatcher.results.deadletters;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A message's key, which is its job's id unless that is broken too. */
final class JobKey {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private JobKey() {}

    static Optional<UUID> parse(String key) {
        return Optional.of(key).filter(ID.asMatchPredicate()).map(UUID::fromString);
    }
}
