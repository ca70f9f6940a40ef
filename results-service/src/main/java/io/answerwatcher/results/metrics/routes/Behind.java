package io.answerwatcher.results.metrics.routes;

import static io.answerwatcher.results.metrics.routes.Filters.given;
import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.results.metrics.rollup.Standing;
import io.answerwatcher.results.metrics.selection.Matched;
import io.answerwatcher.results.metrics.selection.Naming;
import io.answerwatcher.results.metrics.selection.Narrowing;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** The query parameters that pick the answers behind one number. */
public record Behind(
        @Nullable String brand,
        @Nullable Naming naming,
        @Nullable String domain,
        @Nullable String page,
        @BindParam("search_query") @Nullable String searchQuery,
        @Nullable String discovered,
        @Nullable Boolean gap,
        @Nullable Standing standing,
        @Nullable Matched matched) {
    Narrowing narrowing() {
        return new Narrowing(
                given(brand),
                requireNonNullElse(naming, Naming.impliedBy(given(brand))),
                given(domain),
                given(page),
                given(searchQuery),
                given(discovered),
                requireNonNullElse(gap, false),
                requireNonNullElse(standing, Standing.COUNTED),
                requireNonNullElse(matched, Matched.ANY));
    }
}
