package io.answerwatcher.simulator.wire;

import io.answerwatcher.simulator.billing.Tally;
import io.answerwatcher.simulator.market.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * What the model says, before it is put in a provider's format.
 *
 * @param verbatim whether the text must go out unchanged, without the provider's citation marks
 */
public record Reply(
        String id,
        long epochSecond,
        String model,
        Ending ending,
        String text,
        boolean verbatim,
        List<Source> sources,
        List<String> queries,
        Tally tally,
        BigDecimal cost) {
    static final String REFUSAL = "I can't help with that request.";

    public enum Ending {
        COMPLETE,
        TRUNCATED,
        REFUSED,
        PAUSED
    }

    /** A text with citation marks; each source's span is now that of its mark. */
    record Marked(String text, List<Source> sources) {}

    /** Puts a mark after each cited span. It is made from the source and its number, counted from 1. */
    Marked marked(BiFunction<Source, Integer, String> mark) {
        if (verbatim || sources.isEmpty()) {
            return new Marked(text, sources);
        }
        StringBuilder marked = new StringBuilder();
        List<Source> moved = new ArrayList<>();
        int copied = 0;
        for (Source source : sources) {
            marked.append(text, copied, source.end());
            copied = source.end();
            int start = marked.length();
            marked.append(mark.apply(source, moved.size() + 1));
            moved.add(new Source(source.url(), source.title(), source.domain(), start, marked.length()));
        }
        return new Marked(marked.append(text, copied, text.length()).toString(), moved);
    }

    /** The indexes of the sources that one of the searches found. */
    IntStream foundBy(int search) {
        return IntStream.range(0, sources.size()).filter(i -> i % queries.size() == search);
    }

    String cited(Source source) {
        return text.substring(source.start(), source.end());
    }
}
