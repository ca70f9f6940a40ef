package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.core.config.Intent;
import io.answerwatcher.results.metrics.rollup.Lists;
import io.answerwatcher.results.metrics.rollup.Model;
import io.answerwatcher.results.metrics.rollup.PackedMention;
import io.answerwatcher.results.metrics.rollup.Question;
import io.answerwatcher.results.metrics.rollup.Sheet;
import io.answerwatcher.results.metrics.rollup.Standing;
import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.store.runs.FrozenConfig;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet that a selection keeps. This is the one place that decides which answers count. */
final class Excerpt {
    static final int NOT_NAMED = -1;

    final Sheet sheet;
    final Watched watched;

    /** The rows of the answers that count. */
    final int[] counted;

    /** The rows of the other selected queries. */
    final int[] uncounted;

    /** The rows that would count if their intents were not branded. */
    final int[] brandedLeftOut;

    private final FrozenConfig today;
    private final int[] places;

    Excerpt(Sheet sheet, Selection selection, FrozenConfig today, Watched watched) {
        this.sheet = sheet;
        this.today = today;
        this.watched = watched;
        places = sheet.brands().stream().mapToInt(watched::placeOf).toArray();
        Fit[] questions = sheet.questions().stream()
                .map(question -> fit(question, selection))
                .toArray(Fit[]::new);
        boolean[] models = new boolean[sheet.models().size()];
        for (int index = 0; index < models.length; index++) {
            Model model = sheet.models().get(index);
            models[index] =
                    admits(selection.series(), model.series()) && admits(selection.provider(), model.provider());
        }
        var counting = new RowList();
        var missing = new RowList();
        var leftOut = new RowList();
        int answered = Standing.COUNTED.code();
        for (int row = 0, rows = sheet.rows(); row < rows; row++) {
            Fit fit =
                    models[sheet.model().get(row)] ? questions[sheet.question().get(row)] : Fit.OUT;
            boolean read = sheet.standing().get(row) == answered;
            if (fit == Fit.IN && read) {
                counting.add(row);
            } else if (fit == Fit.IN || fit == Fit.IN_BUT_UNREAD) {
                missing.add(row);
            } else if (fit == Fit.BRANDED && read) {
                leftOut.add(row);
            }
        }
        counted = counting.toArray();
        uncounted = missing.toArray();
        brandedLeftOut = leftOut.toArray();
    }

    private enum Fit {
        IN,
        /** An answer that was read for other brands would pass for one that does not name a new brand. */
        IN_BUT_UNREAD,
        BRANDED,
        OUT
    }

    private Fit fit(Question question, Selection selection) {
        if (!admits(selection.intent(), question.intentId())
                || !admits(selection.country(), question.country())
                || (selection.tag() != null && !tags(question).contains(selection.tag()))) {
            return Fit.OUT;
        }
        boolean current = today.watchlistVersion().equals(question.watchlist());
        if (selection.branded().admits(question.branded())) {
            return current ? Fit.IN : Fit.IN_BUT_UNREAD;
        }
        return current && selection.branded() == Branded.EXCLUDE ? Fit.BRANDED : Fit.OUT;
    }

    private static boolean admits(@Nullable String wanted, @Nullable String actual) {
        return wanted == null || wanted.equals(actual);
    }

    /** Today's tags sort history too. An intent that is gone keeps those that it was asked with. */
    List<String> tags(Question question) {
        Intent intent = today.intents().get(question.intentId());
        return intent == null ? question.tags() : intent.tags();
    }

    /** Why one of the uncounted rows does not count. */
    Standing reason(int row) {
        Standing stored = Standing.of(sheet.standing().get(row));
        return stored == Standing.COUNTED ? Standing.WAITING : stored;
    }

    Question question(int row) {
        return sheet.questions().get(sheet.question().get(row));
    }

    Model model(int row) {
        return sheet.models().get(sheet.model().get(row));
    }

    /** The place among today's brands of a mention in a counted row. */
    int place(int mention) {
        return places[PackedMention.brand(mention)];
    }

    /** A counted row's mention of a brand, or {@link #NOT_NAMED}. Of my brands as one, it is the best ranked. */
    int mentionOf(int row, int place) {
        Lists mentions = sheet.mentions();
        boolean ours = place == watched.ours();
        int best = NOT_NAMED;
        for (int index = mentions.start(row), end = mentions.end(row); index < end; index++) {
            int mention = mentions.item(index);
            if (ours ? watched.isMine(place(mention)) : place(mention) == place) {
                best = better(best, mention);
            }
        }
        return best;
    }

    static int better(int best, int mention) {
        if (best == NOT_NAMED) {
            return mention;
        }
        int rank = PackedMention.rank(mention);
        return rank > 0 && (PackedMention.rank(best) == 0 || rank < PackedMention.rank(best)) ? mention : best;
    }

    /** Whether a counted row names a competitor and none of my brands. */
    boolean isGap(int row) {
        return namesAnyone(row) && mentionOf(row, watched.ours()) == NOT_NAMED;
    }

    boolean namesAnyone(int row) {
        return sheet.mentions().start(row) < sheet.mentions().end(row);
    }

    private static final class RowList {
        private int[] rows = new int[16];
        private int size;

        void add(int row) {
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, size * 4);
            }
            rows[size++] = row;
        }

        int[] toArray() {
            return Arrays.copyOf(rows, size);
        }
    }
}
