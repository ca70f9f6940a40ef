package io.answerwatcher.extraction.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RankingTest {
    private static final String SHAPES = "io.answerwatcher.extraction.reading.Shape#all";

    @ParameterizedTest
    @MethodSource(SHAPES)
    void findsTheOptionsAndRanksTheBrands(Shape shape) {
        Reading reading = read(shape, shape.text());

        assertThat(reading.options().stream().map(Option::name).collect(Collectors.joining("; ")))
                .isEqualTo(shape.options());
        assertThat(Readings.ranks(reading)).isEqualTo(shape.ranks());
    }

    @ParameterizedTest
    @MethodSource(SHAPES)
    void readsWindowsLineEndsAndThinkingTheSame(Shape shape) {
        String text =
                "<think>\n1. Grumbo\n2. Zentrik\n</think>\n" + shape.text().replace("\n", "\r\n");

        assertThat(Readings.ranks(read(shape, text))).isEqualTo(shape.ranks());
    }

    @Test
    void optionsThatNoWatchedBrandHeadsAreDiscovered() {
        Reading reading =
                Readings.read("1. **Zentrik** (free plan): fast\n2. 🚀 **Quorvia** - like Zentrik", "Zentrik");

        assertThat(reading.options()).containsExactly(new Option(1, "Zentrik", true), new Option(2, "Quorvia", false));
    }

    private static Reading read(Shape shape, String text) {
        return new AnswerReader(Readings.brands(shape.brands())).read(text, shape.prompt(), List.of());
    }
}
