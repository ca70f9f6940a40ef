package io.answerwatcher.cli.run;

import io.answerwatcher.cli.client.Api;
import io.answerwatcher.cli.client.Route;
import io.answerwatcher.results.projects.Rereading;
import java.time.Duration;

/** Waits while a project's history is read again. */
final class Rereads {
    private Rereads() {}

    static void await(Api api, Route project) throws InterruptedException {
        while (api.get(project.then("reextraction"), Rereading.Progress.class).answersWaiting() > 0) {
            Thread.sleep(Duration.ofMillis(200));
        }
    }
}
