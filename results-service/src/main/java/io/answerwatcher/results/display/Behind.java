package io.answerwatcher.results.display;

import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Matched;
import io.answerwatcher.results.metrics.selection.Naming;
import io.answerwatcher.results.metrics.selection.Narrowing;
import io.answerwatcher.results.metrics.selection.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Links to the answers behind a selection's numbers. A report has no such page, and gets null, for which a template
 * leaves out the {@code href}.
 */
public record Behind(@Nullable Address answersPage, Selection selection) {
    public Behind within(Dimension dimension, String key) {
        return new Behind(answersPage, selection.within(dimension, key));
    }

    public Behind branded() {
        return new Behind(answersPage, selection.with(Branded.ONLY));
    }

    public Behind previous() {
        return new Behind(answersPage, selection.previous());
    }

    public @Nullable String all() {
        return those(Narrowing.NONE);
    }

    /** Those that name any of my brands. */
    public @Nullable String mine() {
        return naming(null, Naming.MENTIONED);
    }

    /** The same, on the pairs that a change rests on. */
    public @Nullable String mine(Matched period) {
        return those(Narrowing.NONE.withBrand(null, Naming.MENTIONED).with(period));
    }

    public @Nullable String naming(@Nullable String brand, Naming how) {
        return those(Narrowing.NONE.withBrand(brand, how));
    }

    public @Nullable String those(Narrowing narrowing) {
        return answersPage == null
                ? null
                : answersPage
                        .with(selection.parameters())
                        .with(narrowing.parameters())
                        .text();
    }
}
