package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.core.config.Intent;
import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.rollup.Model;
import io.answerwatcher.results.metrics.rollup.Question;
import io.answerwatcher.results.metrics.rollup.Sheet;
import io.answerwatcher.results.metrics.selection.Branded;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.store.runs.FrozenConfig;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A selection of one project's queries. It holds one sheet at a time, so a project need not fit in memory. */
public final class Scope {
    private final FrozenConfig today;
    private final Selection selection;
    private final List<Long> sheetIds;
    private final LongFunction<Sheet> sheets;
    private final Watched watched;
    private final PerQuestion<Fit> fits = new PerQuestion<>(this::fit);

    /** Takes the sheets of the selected days and run, the newest day first. */
    public Scope(FrozenConfig today, Selection selection, List<Long> sheetIds, LongFunction<Sheet> sheets) {
        this.today = today;
        this.selection = selection;
        this.sheetIds = sheetIds;
        this.sheets = sheets;
        watched = new Watched(today.config().brands());
    }

    Scope with(Branded intents) {
        return new Scope(today, selection.with(intents), sheetIds, sheets);
    }

    Watched watched() {
        return watched;
    }

    /** Today's tags sort history too. An intent that is gone keeps those that it was asked with. */
    List<String> tags(Question question) {
        Intent intent = today.intents().get(question.intentId());
        return intent == null ? question.tags() : intent.tags();
    }

    /** Visits the selected part of each sheet, and tells what they held in all. */
    Coverage scan(Consumer<Excerpt> action) {
        var standings = new Standings();
        for (long id : sheetIds) {
            Sheet sheet = sheets.apply(id);
            if (selection.source().admits(sheet.imported())) {
                var excerpt = new Excerpt(sheet, fits.of(sheet), this::admits, watched);
                standings.addAll(excerpt);
                action.accept(excerpt);
            }
        }
        return standings.coverage();
    }

    private Fit fit(Question question) {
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

    private boolean admits(Model model) {
        return admits(selection.series(), model.series()) && admits(selection.provider(), model.provider());
    }

    private static boolean admits(@Nullable String wanted, @Nullable String actual) {
        return wanted == null || wanted.equals(actual);
    }
}
