package io.answerwatcher.system.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.answerwatcher.system.harness.Infrastructure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;

/** Prints each result, and keeps them all in {@code system-tests/target/benchmarks.txt}. */
final class Figures {
    private Figures() {}

    static void report(String what, String figure) {
        String line = what + ": " + figure + "\n";
        System.out.print(line);
        try {
            Files.writeString(
                    Infrastructure.PROJECT.resolve("system-tests/target/benchmarks.txt"),
                    line,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }

    /** What a JVM's heap holds after a full collection. */
    static long liveHeapMegabytes(ProcessHandle jvm) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        String.valueOf(jvm.pid()),
                        "GC.class_histogram")
                .start();
        String total = new String(jcmd.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .lines()
                .toList()
                .getLast();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) >> 20;
    }
}
