package io.answerwatcher.system.benchmarks;

import static io.answerwatcher.system.benchmarks.Figures.report;
import static io.answerwatcher.system.benchmarks.Figures.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.simulator.Simulator;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How long a person waits, through the launcher, once the home and the start cache exist. */
@Tag("benchmark")
class StartBenchmarkTest {
    private static final int REPEATS = 5;

    @Test
    void aWarmRunAndValidate() throws IOException {
        try (var simulator = Simulator.start(1);
                var installed = new Installation()) {
            installed.variables().putAll(simulator.environment());
            installed.variables().remove("LLM_ANSWER_WATCHER_START_CACHE");
            Files.writeString(
                    installed.folder().resolve("watcher.config.yaml"),
                    Configs.config().models(Configs.SIX_PROVIDERS).intents(3).yaml());
            installed.launch("run").finish().exitedWith(0);

            List<Double> firstCall = new ArrayList<>();
            List<Double> whole = new ArrayList<>();
            List<Double> validate = new ArrayList<>();
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                simulator.reset();
                Instant start = Instant.now();
                whole.add(time(installed, "run"));
                firstCall.add(seconds(start, simulator.calls().getFirst().arrivedAt()));
                validate.add(time(installed, "validate"));
            }

            report("Warm run, first call", median(firstCall));
            report("Warm run of 18 queries, to its exit", median(whole));
            report("validate", median(validate));
        }
    }

    private static double time(Installation installed, String command) throws IOException {
        Instant start = Instant.now();
        assertThat(installed.launch(command).process().onExit().join().exitValue())
                .isZero();
        return seconds(start, Instant.now());
    }

    private static String median(List<Double> seconds) {
        return "%.2f s (median of %d)"
                .formatted(seconds.stream().sorted().toList().get(seconds.size() / 2), seconds.size());
    }
}
