package io.answerwatcher.simulator.market;

import io.answerwatcher.core.Provider;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes answers about the {@link Market}. The same arguments always give the same answer. */
public final class AnswerWriter {
    private static final List<Layout> LAYOUTS = List.of(Layout.values());

    private final long seed;

    public AnswerWriter(long seed) {
        this.seed = seed;
    }

    public WrittenAnswer write(Provider provider, String question, long sample) {
        return write(provider, question, sample, Drift.NONE);
    }

    /** Each {@code sample} is an independent draw from the popularity that this provider and question give. */
    public WrittenAnswer write(Provider provider, String question, long sample, Drift drift) {
        Dice dice = new Dice(seed, provider.word(), question, Long.toString(sample));
        List<Vendor> ranking = rank(provider, question, drift, dice);
        List<Vendor> options = ranking.subList(0, dice.between(4, 7));
        List<Vendor> passing = dice.chance(0.3) ? List.of(ranking.get(options.size())) : List.of();

        Draft draft = new Draft(dice);
        draft.paragraph(dice.pick(Phrases.OPENINGS));
        dice.pick(LAYOUTS).write(draft, options);
        passing.forEach(vendor -> draft.paragraph(vendor.name() + dice.pick(Phrases.ASIDES)));
        draft.adviseUpTo(dice.between(1_500, 3_000));
        draft.add(dice.pick(Phrases.CLOSINGS));
        return new WrittenAnswer(draft.text(), names(options), names(passing), draft.sources());
    }

    /** What a model might search for before it answers; no two are alike. */
    public static List<String> queries(int count, Dice dice) {
        List<String> topics = dice.shuffled(Phrases.QUERIES);
        return IntStream.range(0, count)
                .mapToObj(i -> topics.get(i % topics.size()) + (i < topics.size() ? "" : " " + i))
                .toList();
    }

    /** A weighted draw without replacement: each brand runs a race at a speed equal to its weight. */
    private List<Vendor> rank(Provider provider, String question, Drift drift, Dice dice) {
        record Finish(Vendor vendor, double time) {}
        Dice providerTaste = new Dice(seed, provider.word());
        Dice questionTaste = new Dice(seed, question);
        return Market.brands().stream()
                .map(vendor -> {
                    double taste = Math.exp(0.45 * providerTaste.gaussian() + 0.6 * questionTaste.gaussian());
                    return new Finish(
                            vendor, dice.exponential() / (vendor.popularity() * taste * drift.factorFor(vendor)));
                })
                .sorted(Comparator.comparingDouble(Finish::time))
                .map(Finish::vendor)
                .toList();
    }

    private static List<String> names(List<Vendor> vendors) {
        return vendors.stream().map(Vendor::name).toList();
    }
}
