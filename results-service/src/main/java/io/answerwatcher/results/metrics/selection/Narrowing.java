package io.answerwatcher.results.metrics.selection;

import io.answerwatcher.results.metrics.rollup.Standing;
import io.answerwatcher.results.web.Refusal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a selection to the answers behind one number. Null means any.
 *
 * @param brand whom {@code naming} is about; null for any of my brands
 * @param gap only answers that name a competitor and none of my brands
 * @param standing other than counted, it gives the queries that the figures leave out
 */
public record Narrowing(
        @Nullable String brand,
        Naming naming,
        @Nullable String domain,
        @Nullable String page,
        @Nullable String searchQuery,
        @Nullable String discovered,
        boolean gap,
        Standing standing,
        Matched matched) {
    /** Every counted answer. */
    public static final Narrowing NONE = standing(Standing.COUNTED);

    public static Narrowing standing(Standing standing) {
        return new Narrowing(null, Naming.ANY, null, null, null, null, false, standing, Matched.ANY);
    }

    /** From the parameters of an address; others among them are ignored. */
    public static Narrowing parse(Map<String, String> parameters) {
        var given = new Parameters(parameters);
        String brand = given.text("brand");
        String gap = given.text("gap");
        if (gap != null && !gap.matches("true|false")) {
            throw Refusal.badField("gap", "gap must be true or false.");
        }
        return new Narrowing(
                brand,
                given.word("naming", Naming.impliedBy(brand)),
                given.text("domain"),
                given.text("page"),
                given.text("search_query"),
                given.text("discovered"),
                Boolean.parseBoolean(gap),
                given.word("standing", Standing.COUNTED),
                given.word("matched", Matched.ANY));
    }

    /** What {@link #parse} reads, without the defaults. */
    public Map<String, String> parameters() {
        return new Parameters()
                .with("brand", brand)
                .with("naming", naming == Naming.impliedBy(brand) ? null : naming)
                .with("domain", domain)
                .with("page", page)
                .with("search_query", searchQuery)
                .with("discovered", discovered)
                .with("gap", gap ? "true" : null)
                .with("standing", standing == Standing.COUNTED ? null : standing)
                .with("matched", matched == Matched.ANY ? null : matched)
                .values();
    }

    public Narrowing withBrand(@Nullable String name, Naming how) {
        return new Narrowing(name, how, domain, page, searchQuery, discovered, gap, standing, matched);
    }

    public Narrowing withDomain(String cited) {
        return new Narrowing(brand, naming, cited, page, searchQuery, discovered, gap, standing, matched);
    }

    public Narrowing withPage(String cited) {
        return new Narrowing(brand, naming, domain, cited, searchQuery, discovered, gap, standing, matched);
    }

    public Narrowing withSearchQuery(String query) {
        return new Narrowing(brand, naming, domain, page, query, discovered, gap, standing, matched);
    }

    public Narrowing withDiscovered(String name) {
        return new Narrowing(brand, naming, domain, page, searchQuery, name, gap, standing, matched);
    }

    public Narrowing with(Matched period) {
        return new Narrowing(brand, naming, domain, page, searchQuery, discovered, gap, standing, period);
    }

    public Narrowing inGap() {
        return new Narrowing(brand, naming, domain, page, searchQuery, discovered, true, standing, matched);
    }
}
