package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.AnswerList;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.Model;
import io.answerwatcher.results.metrics.rollup.PackedMention;
import io.answerwatcher.results.metrics.rollup.Sheet;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one page of the answers behind a number, and counts them all. */
public final class Listing {
    private final Sieve sieve;
    private final @Nullable Position after;
    private final int limit;

    /** One more than the limit, which shows whether more follow. */
    private final NavigableMap<Position, Found> newest = new TreeMap<>(Position.NEWEST_FIRST);

    private int total;

    private record Found(Excerpt excerpt, int row) {}

    public Listing(Sieve sieve, @Nullable Position after, int limit) {
        this.sieve = sieve;
        this.after = after;
        this.limit = limit;
    }

    /** Takes a way to get the start of some answers' texts. */
    public AnswerList list(Scope scope, Function<List<UUID>, Map<UUID, String>> openings) {
        scope.scan(this::add);
        List<Position> page = newest.keySet().stream().limit(limit).toList();
        Map<UUID, String> texts = openings.apply(page.stream().map(Position::id).toList());
        return new AnswerList(
                total,
                newest.entrySet().stream()
                        .limit(limit)
                        .map(found -> item(found.getKey(), found.getValue(), texts))
                        .toList(),
                newest.size() > limit ? page.getLast().cursor() : null);
    }

    private void add(Excerpt excerpt) {
        int[] rows = sieve.rows(excerpt);
        total += rows.length;
        Sheet sheet = excerpt.sheet;
        if (!mayHoldThePage(sheet.day())) {
            return;
        }
        long midnight = sheet.day().atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
        for (int row : rows) {
            var position = new Position(
                    midnight + sheet.millisOfDay().get(row), sheet.ids().get(row));
            if (after == null || Position.NEWEST_FIRST.compare(position, after) > 0) {
                newest.put(position, new Found(excerpt, row));
                if (newest.size() > limit + 1) {
                    newest.pollLastEntry();
                }
            }
        }
    }

    private boolean mayHoldThePage(LocalDate day) {
        return (after == null || !day.isAfter(after.day()))
                && (newest.size() <= limit || !day.isBefore(newest.lastKey().day()));
    }

    private AnswerList.Item item(Position position, Found found, Map<UUID, String> texts) {
        Excerpt excerpt = found.excerpt();
        Model model = excerpt.model(found.row());
        return new AnswerList.Item(
                position.id(),
                excerpt.sheet.runName(),
                position.instant(),
                excerpt.question(found.row()).intentId(),
                excerpt.question(found.row()).prompt(),
                model.series(),
                model.provider(),
                model.answeredBy(),
                excerpt.sheet.imported(),
                sieve.wantsCounted() ? mentions(excerpt, found.row()) : List.of(),
                texts.getOrDefault(position.id(), ""));
    }

    private static List<AnswerList.Mention> mentions(Excerpt excerpt, int row) {
        Lists mentions = excerpt.sheet.mentions();
        return IntStream.range(mentions.start(row), mentions.end(row))
                .map(mentions::item)
                .mapToObj(mention -> new AnswerList.Mention(
                        excerpt.watched.name(excerpt.place(mention)),
                        excerpt.watched.isMine(excerpt.place(mention)),
                        PackedMention.rank(mention) == 0 ? null : PackedMention.rank(mention)))
                .sorted(Comparator.comparing(AnswerList.Mention::rank, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }
}
