package io.answerwatcher.extraction.reading;

import io.answerwatcher.core.config.Brand;
import io.answerwatcher.extraction.citations.Citation;
import io.answerwatcher.extraction.citations.Owner;
import io.answerwatcher.extraction.citations.ProvidedSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads answers for one list of brands. Immutable and thread-safe. */
public final class AnswerReader {
    /** Goes up whenever the same answer and brands may give another reading. */
    public static final int VERSION = 1;

    private final List<Brand> brands;

    public AnswerReader(List<Brand> brands) {
        this.brands = List.copyOf(brands);
    }

    public Reading read(String text, @Nullable String prompt, List<ProvidedSource> sources) {
        List<Mention> mentions = new ArrayList<>();
        List<Option> options = new ArrayList<>();
        for (Mention found : brands.stream()
                .flatMap(brand -> locate(text, brand).stream())
                .sorted(Comparator.comparingInt(Mention::start))
                .toList()) {
            int rank = options.size() + 1;
            options.add(new Option(rank, found.brand().name(), true));
            mentions.add(
                    new Mention(found.brand(), rank, found.start(), found.end(), found.matchedText(), found.snippet()));
        }
        return new Reading(
                mentions, options, sources.stream().map(AnswerReader::cite).toList());
    }

    /** Finds the brand's name or an alias, even where it reads like an ordinary word. */
    public Optional<Mention> locate(String text, Brand brand) {
        String names = Stream.concat(Stream.of(brand.name()), brand.aliases().stream())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Matcher name = Pattern.compile("(?iU)(?<!\\w)(?:" + names + ")(?!\\w)").matcher(text);
        return name.find()
                ? Optional.of(new Mention(brand, null, name.start(), name.end(), name.group(), name.group()))
                : Optional.empty();
    }

    private static Citation cite(ProvidedSource source) {
        String host = source.host() != null ? source.host() : source.url().replaceAll("^\\w+://(www\\.)?|[/?#].*", "");
        return new Citation(source.url(), source.url(), host, source.title(), Owner.THIRD_PARTY, null);
    }
}
