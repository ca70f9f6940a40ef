package io.answerwatcher.extraction.matching;

import io.answerwatcher.extraction.layout.Line;

/** Whether a match means the brand. */
enum Verdict {
    BRAND,
    DOUBTFUL,
    WORD;

    static Verdict brandIf(boolean evident) {
        return evident ? BRAND : DOUBTFUL;
    }

    /** Gives the verdict on a match in a line. */
    interface Judge {
        Verdict judge(Spelling spelling, Line line, int start, int end);
    }
}
