package io.answerwatcher.core.config;

import java.util.List;

/**
 * A watched brand.
 *
 * @param exclusions phrases in which the name is not this brand
 */
public record Brand(
        String name,
        boolean mine,
        List<String> aliases,
        List<String> domains,
        List<String> exclusions,
        boolean caseSensitive) {

    public static Brand named(String name, boolean mine) {
        return new Brand(name, mine, List.of(), List.of(), List.of(), false);
    }
}
