package io.answerwatcher.results.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShowTest {
    @Test
    void neverRoundsToNeverOrAlways() {
        assertThat(Stream.of(0.0, 0.001, 0.456, 0.999, 1.0, null).map(Show::percent))
                .containsExactly("0%", "<1%", "46%", ">99%", "100%", "–");
    }

    @Test
    void countsInTheSingularAndThePlural() {
        assertThat(List.of(Show.count(1, "query"), Show.count(1200, "query"), Show.count(7, "day"), Show.points(-0.15)))
                .containsExactly("1 query", "1,200 queries", "7 days", "−15 points");
    }

    @Test
    void showsTimesInUtc() {
        assertThat(Show.time(Instant.parse("2026-08-04T00:30:00Z"))).isEqualTo("4 Aug 2026, 00:30 UTC");
    }
}
