package io.answerwatcher.results.metrics.counting;

import io.answerwatcher.results.metrics.figures.Coverage;
import io.answerwatcher.results.metrics.rollup.Sheet;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.store.runs.FrozenConfig;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** A selection of one project's queries. It holds one sheet at a time, so a project need not fit in memory. */
public final class Scope {
    private final FrozenConfig today;
    private final Selection selection;
    private final List<Long> sheetIds;
    private final LongFunction<Sheet> sheets;
    private final Watched watched;

    /** Takes the sheets of the selected days and run, the newest day first. */
    public Scope(FrozenConfig today, Selection selection, List<Long> sheetIds, LongFunction<Sheet> sheets) {
        this.today = today;
        this.selection = selection;
        this.sheetIds = sheetIds;
        this.sheets = sheets;
        watched = new Watched(today.config().brands());
    }

    Watched watched() {
        return watched;
    }

    /** Visits the selected part of each sheet, and tells what they held in all. */
    Coverage scan(Consumer<Excerpt> action) {
        var standings = new Standings();
        for (long id : sheetIds) {
            Sheet sheet = sheets.apply(id);
            if (selection.source().admits(sheet.imported())) {
                var excerpt = new Excerpt(sheet, selection, today, watched);
                standings.addAll(excerpt);
                action.accept(excerpt);
            }
        }
        return standings.coverage();
    }
}
