package io.answerwatcher.extraction.matching;

import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Days and months. They always have a capital, so only their neighbours tell them from a brand. */
final class Calendar {
    private static final Set<String> NAMES = Grammar.words("""
            monday tuesday wednesday thursday friday saturday sunday january february march april may june july
            august september october november december""");

    private static final Set<String> BEFORE = Grammar.words(
            "on in of by every each next last this until till since before after through early late black cyber a");

    private static final Set<String> AFTER = Grammar.words("morning mornings afternoon evening night through at");

    private Calendar() {}

    static boolean has(String lower) {
        return NAMES.contains(lower);
    }

    static boolean isDate(@Nullable Word before, @Nullable Word after, @Nullable Word afterNext) {
        return (before != null && (BEFORE.contains(before.lower()) || has(before.lower())))
                || (after != null && (AFTER.contains(after.lower()) || has(after.lower()) || after.numeric()))
                || (afterNext != null && has(afterNext.lower()));
    }
}
