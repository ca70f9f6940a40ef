package io.answerwatcher.results.dashboard.answers;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.core.config.Brand;
import io.answerwatcher.results.dashboard.frame.Filters;
import io.answerwatcher.results.dashboard.frame.Heading;
import io.answerwatcher.results.display.Show;
import io.answerwatcher.results.display.Wording;
import io.answerwatcher.results.metrics.figures.AnswerList;
import io.answerwatcher.results.metrics.rollup.Standing;
import io.answerwatcher.results.metrics.selection.Matched;
import io.answerwatcher.results.metrics.selection.Naming;
import io.answerwatcher.results.metrics.selection.Narrowing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page of answers, with what picked them. */
public record AnswerSearch(
        Heading heading, Filters filters, Narrowing narrowing, AnswerList answers, boolean firstPage) {
    private static final Pattern MARKUP = Pattern.compile(
            "(?m)^\\s*(#+|[-*]\\s)|\\*\\*|[`|]|:?-{3,}:?|\\[\\d+]|\\(\\[[^)]{0,300}\\){0,2}|\\[|]\\([^)]{0,300}\\)?|]");

    /** The fields that go beyond the selection's. Those from a link can be cleared, but offer nothing else. */
    public List<Filters.Field> fields() {
        Map<String, String> given = new HashMap<>(narrowing.parameters());
        given.put(
                "naming",
                narrowing.naming() == Naming.ANY ? "" : narrowing.naming().word());
        Stream<Filters.Choice> namings = Arrays.stream(Naming.values())
                .filter(naming -> naming != Naming.ANY)
                .map(naming -> new Filters.Choice(naming.word(), Show.words(words(naming))));
        Stream<Filters.Choice> standings = Arrays.stream(Standing.values())
                .filter(standing -> standing != Standing.COUNTED)
                .map(standing -> new Filters.Choice(standing.word(), Show.words(Wording.of(standing))));
        return Stream.of(
                        Filters.Field.of(
                                "brand",
                                "Brand",
                                given,
                                "Any of yours",
                                Filters.plain(filters.config().brands().stream().map(Brand::name))),
                        Filters.Field.of("naming", "Brand is", given, "Named or not", namings),
                        Filters.Field.of("standing", "Status", given, "Counted", standings),
                        Filters.Field.of("domain", "Cites the site", given, "Any", Stream.empty()),
                        Filters.Field.of("page", "Cites the page", given, "Any", Stream.empty()),
                        Filters.Field.of("search_query", "Searched for", given, "Anything", Stream.empty()),
                        Filters.Field.of("discovered", "Recommends", given, "Anyone", Stream.empty()),
                        Filters.Field.of("matched", "Also asked", given, "In any period", Stream.empty()),
                        Filters.Field.of(
                                "gap",
                                "Gaps",
                                given,
                                "Any answer",
                                narrowing.gap() ? Stream.of(new Filters.Choice("true", "Only gaps")) : Stream.empty()))
                .filter(field -> field.choices().size() > 1)
                .toList();
    }

    /** Such as "12 answers in which Acme is ranked first". */
    public String title() {
        if (!counted()) {
            return Show.count(answers.total(), "query") + ": " + Wording.of(narrowing.standing());
        }
        String whom = requireNonNullElse(narrowing.brand(), "your brand");
        return Show.count(answers.total(), "answer")
                + (narrowing.naming() == Naming.ANY ? "" : " in which " + whom + " is " + words(narrowing.naming()))
                + (narrowing.gap() ? " with a competitor and without you" : "")
                + part(" citing ", narrowing.domain())
                + part(" citing ", narrowing.page())
                + part(" after a search for ", narrowing.searchQuery())
                + part(" recommending ", narrowing.discovered())
                + (narrowing.matched() == Matched.ANY ? "" : ", on the questions and models that both periods share");
    }

    public boolean counted() {
        return narrowing.standing() == Standing.COUNTED;
    }

    public String link(@Nullable String after) {
        return filters.page()
                .with(filters.selection().parameters())
                .with(narrowing.parameters())
                .with("after", after)
                .text();
    }

    /** The opening of an answer, without the markdown that would clutter one line. */
    public static String opening(AnswerList.Item answer) {
        return Show.brief(MARKUP.matcher(answer.excerpt()).replaceAll("").strip());
    }

    private static String part(String words, @Nullable String value) {
        return value == null ? "" : words + "“" + value + "”";
    }

    private static String words(Naming naming) {
        return switch (naming) {
            case MENTIONED -> "named";
            case ABSENT -> "not named";
            case FIRST -> "ranked first";
            case POSITIVE, NEUTRAL, NEGATIVE -> "seen as " + naming.word();
            case ANY, RANKED -> naming.word();
        };
    }
}
