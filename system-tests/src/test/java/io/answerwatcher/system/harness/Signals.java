package io.answerwatcher.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Sends the signals that Java cannot. */
public final class Signals {
    private Signals() {}

    /** A negative number names a process group. */
    public static void send(String signal, long pid) {
        try {
            Process kill = new ProcessBuilder("bash", "-c", "kill -" + signal + " -- " + pid)
                    .start()
                    .onExit()
                    .join();
            assertThat(kill.exitValue()).as("kill -%s %d", signal, pid).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
