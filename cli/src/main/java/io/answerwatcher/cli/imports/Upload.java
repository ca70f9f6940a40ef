package io.answerwatcher.cli.imports;

import io.answerwatcher.cli.client.Api;
import io.answerwatcher.cli.client.ProjectIds;
import io.answerwatcher.cli.client.Route;
import io.answerwatcher.cli.config.LoadedConfig;
import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.Costs;
import io.answerwatcher.cli.terminal.Terminal;
import io.answerwatcher.results.imports.ImportReport;
import io.answerwatcher.results.imports.ImportRoutes;
import io.answerwatcher.results.projects.ProjectRoutes;
import io.answerwatcher.results.projects.Rereading;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sends JSON Lines to a config's project, and waits until the answers in them are read. */
final class Upload {
    private static final Duration PAUSE = Duration.ofMillis(500);

    /** An answer whose reading was lost is asked for again after one minute. */
    private static final Duration LONGEST_STANDSTILL = Duration.ofMinutes(3);

    private final Terminal terminal;
    private final Api api;
    private final Route project;

    private Upload(Terminal terminal, Api api, Route project) {
        this.terminal = terminal;
        this.api = api;
        this.project = project;
    }

    /** Makes the config the project's, as a run would. It needs none of the config's keys. */
    static Upload prepare(Terminal terminal, Api api, LoadedConfig loaded, @Nullable String sqliteDbPath)
            throws IOException, InterruptedException {
        Route project = api.project(ProjectIds.of(loaded));
        api.send("POST", project.then("imports"), new ProjectRoutes.NewVersion(loaded.source(), sqliteDbPath));
        return new Upload(terminal, api, project);
    }

    ImportReport send(String resource, Path lines) throws IOException, InterruptedException {
        ImportReport report = api.upload(project.then(resource), ImportRoutes.JSON_LINES, lines, ImportReport.class);
        awaitReading(report.answersWaiting());
        return report.allRead();
    }

    private void awaitReading(int atFirst) throws InterruptedException {
        if (atFirst > 0) {
            terminal.note("Stored. Reading " + Costs.count(atFirst, "answer", "answers") + "...");
        }
        Duration standstill = Duration.ZERO;
        for (int waiting = atFirst; waiting > 0; ) {
            Thread.sleep(PAUSE);
            int now = api.get(project.then("imports"), Rereading.Progress.class).answersWaiting();
            standstill = now == waiting ? standstill.plus(PAUSE) : Duration.ZERO;
            waiting = now;
            if (standstill.compareTo(LONGEST_STANDSTILL) > 0) {
                throw CommandFailure.storage(
                        "The answers are stored, but " + waiting
                                + " of them are not being read. Is an extraction worker running?",
                        null);
            }
        }
    }
}
