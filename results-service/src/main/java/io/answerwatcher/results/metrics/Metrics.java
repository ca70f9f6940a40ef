package io.answerwatcher.results.metrics;

import static java.util.Objects.requireNonNull;

import io.answerwatcher.results.metrics.counting.Breakdown;
import io.answerwatcher.results.metrics.counting.Comparing;
import io.answerwatcher.results.metrics.counting.GapCount;
import io.answerwatcher.results.metrics.counting.GapSearch;
import io.answerwatcher.results.metrics.counting.Glancing;
import io.answerwatcher.results.metrics.counting.GridCount;
import io.answerwatcher.results.metrics.counting.Listing;
import io.answerwatcher.results.metrics.counting.Position;
import io.answerwatcher.results.metrics.counting.Scope;
import io.answerwatcher.results.metrics.counting.Sieve;
import io.answerwatcher.results.metrics.counting.Survey;
import io.answerwatcher.results.metrics.counting.Tally;
import io.answerwatcher.results.metrics.counting.TermCount;
import io.answerwatcher.results.metrics.counting.TermTally;
import io.answerwatcher.results.metrics.figures.AnswerList;
import io.answerwatcher.results.metrics.figures.CitedDomain;
import io.answerwatcher.results.metrics.figures.CitedPage;
import io.answerwatcher.results.metrics.figures.Comparison;
import io.answerwatcher.results.metrics.figures.Discovery;
import io.answerwatcher.results.metrics.figures.Findings;
import io.answerwatcher.results.metrics.figures.Gap;
import io.answerwatcher.results.metrics.figures.Glance;
import io.answerwatcher.results.metrics.figures.Grid;
import io.answerwatcher.results.metrics.figures.SearchQuery;
import io.answerwatcher.results.metrics.figures.Slice;
import io.answerwatcher.results.metrics.figures.Top;
import io.answerwatcher.results.metrics.figures.Visibility;
import io.answerwatcher.results.metrics.rollup.TermKind;
import io.answerwatcher.results.metrics.selection.Dimension;
import io.answerwatcher.results.metrics.selection.Matched;
import io.answerwatcher.results.metrics.selection.Narrowing;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Every figure about a project's answers. A call may bring roll-ups up to date and then reads one snapshot, so make it
 * outside a transaction of your own.
 */
@Service
public class Metrics {
    private final Scopes scopes;
    private final Details details;

    Metrics(Scopes scopes, Details details) {
        this.scopes = scopes;
        this.details = details;
    }

    public Visibility visibility(ProjectKey key, Selection selection) {
        return scopes.read(key, selection, Tally::of);
    }

    /** In the order of their keys. {@link Selection#within} selects a slice's answers. */
    public List<Slice> breakdown(ProjectKey key, Selection selection, Dimension dimension) {
        return scopes.read(key, selection, scope -> Breakdown.of(scope, dimension));
    }

    /** For one brand; without one, for my brands as one. */
    public Grid grid(ProjectKey key, Selection selection, @Nullable String brand) {
        return scopes.read(key, selection, scope -> GridCount.of(scope, brand));
    }

    public Top<CitedDomain> domains(ProjectKey key, Selection selection, int limit) {
        return top(key, selection, TermKind.DOMAIN, limit, counts -> details.domains(key, counts));
    }

    public Top<CitedPage> pages(ProjectKey key, Selection selection, int limit) {
        return top(key, selection, TermKind.PAGE, limit, counts -> details.pages(key, counts));
    }

    public Top<SearchQuery> searchQueries(ProjectKey key, Selection selection, int limit) {
        return spelled(
                key,
                selection,
                TermKind.SEARCH_QUERY,
                limit,
                (text, count) -> new SearchQuery(text, count.answers(), count.share()));
    }

    public Top<Discovery> discoveries(ProjectKey key, Selection selection, int limit) {
        return spelled(key, selection, TermKind.DISCOVERY, limit, Metrics::discovery);
    }

    /** The widest first. */
    public Top<Gap> gaps(ProjectKey key, Selection selection, int limit) {
        return scopes.read(key, selection, scope -> GapSearch.top(scope, limit).map(gaps -> withSources(key, gaps)));
    }

    /** All that an overview shows, from one snapshot. A selection of days is compared with as many before them. */
    public Findings findings(ProjectKey key, Selection selection, Dimension dimension) {
        boolean dated = selection.from() != null && selection.to() != null && selection.run() == null;
        return dated
                ? scopes.read(
                        key,
                        selection.previous(),
                        selection,
                        (before, now) -> spelled(key, Survey.of(before, now, dimension)))
                : scopes.read(key, selection, scope -> spelled(key, Survey.of(null, scope, dimension)));
    }

    /** {@link Selection#previous} gives the usual period to compare with. */
    public Comparison compare(ProjectKey key, Selection before, Selection after) {
        return scopes.read(key, before, after, Comparing::of);
    }

    /** Many of a tenant's projects over some days, in the order given. One that does not exist is left out. */
    public List<Glance> glance(String tenantId, List<String> projectIds, LocalDate from, LocalDate to) {
        Selection period = Selection.between(from, to);
        return scopes.readMany(
                tenantId,
                projectIds,
                period.previous(),
                period,
                (before, now) -> projectIds.stream()
                        .filter(id -> before.containsKey(id) && now.containsKey(id))
                        .map(id -> Glancing.of(id, requireNonNull(before.get(id)), requireNonNull(now.get(id))))
                        .toList());
    }

    /** Exactly the answers behind a number, newest first. {@code after} is an earlier page's {@code next}. */
    public AnswerList answers(
            ProjectKey key, Selection selection, Narrowing narrowing, @Nullable String after, int limit) {
        Position position = after == null || after.isBlank() ? null : Position.parse(after);
        Function<Scope, Sieve> sieve =
                scope -> new Sieve(scope, narrowing, (kind, text) -> details.number(key, kind, text));
        BiFunction<Scope, Sieve, AnswerList> list =
                (scope, kept) -> new Listing(kept, position, limit).list(scope, details::openings);
        if (narrowing.matched() == Matched.ANY) {
            return scopes.read(key, selection, scope -> list.apply(scope, sieve.apply(scope)));
        }
        Selection adjoining = narrowing.matched() == Matched.EARLIER ? selection.previous() : selection.following();
        return scopes.read(
                key,
                selection,
                adjoining,
                (scope, other) -> list.apply(scope, sieve.apply(scope).matching(other)));
    }

    private Findings spelled(ProjectKey key, Survey survey) {
        return new Findings(
                survey.visibility(),
                survey.branded(),
                survey.comparison(),
                survey.days().stream()
                        .filter(day -> day.figures().answers() > 0)
                        .toList(),
                survey.slices(),
                survey.grid(),
                survey.gaps().map(gaps -> withSources(key, gaps)),
                survey.domains().map(counts -> details.domains(key, counts)),
                survey.discoveries().map(counts -> details.spell(key, TermKind.DISCOVERY, counts, Metrics::discovery)));
    }

    private static Discovery discovery(String name, TermCount count) {
        return new Discovery(name, count.answers(), count.share(), count.averageRank());
    }

    private <T> Top<T> spelled(
            ProjectKey key, Selection selection, TermKind kind, int limit, BiFunction<String, TermCount, T> figure) {
        return top(key, selection, kind, limit, counts -> details.spell(key, kind, counts, figure));
    }

    private <T> Top<T> top(
            ProjectKey key, Selection selection, TermKind kind, int limit, Function<List<TermCount>, List<T>> shown) {
        return scopes.read(
                key, selection, scope -> TermTally.top(scope, kind, limit).map(shown));
    }

    /** The sources of all the gaps are looked up together. */
    private List<Gap> withSources(ProjectKey key, List<GapCount> counts) {
        List<List<TermCount>> sources = counts.stream().map(GapCount::sources).toList();
        List<CitedDomain> domains =
                details.domains(key, sources.stream().flatMap(List::stream).toList());
        List<Gap> gaps = new ArrayList<>();
        int start = 0;
        for (int index = 0; index < counts.size(); index++) {
            int end = start + sources.get(index).size();
            gaps.add(counts.get(index).gap(domains.subList(start, end)));
            start = end;
        }
        return gaps;
    }
}
