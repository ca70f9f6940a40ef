package io.answerwatcher.results.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.answerwatcher.results.answers.QueryResult;
import io.answerwatcher.results.display.Periods;
import io.answerwatcher.results.display.Show;
import io.answerwatcher.results.display.Templates;
import io.answerwatcher.results.metrics.figures.Findings;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.runs.RunSummary;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/**
 * What a report shows.
 *
 * @param run null in the report of a period
 * @param queries the first of the run's
 */
public record Report(
        String projectName,
        Letterhead letterhead,
        boolean simulated,
        Instant writtenAt,
        Selection selection,
        String restrictions,
        Findings findings,

        @Nullable RunSummary run,
        List<QueryResult> queries) {

    public String subject() {
        return run == null ? Periods.describe(selection) : "Run of " + Show.time(run.timestampUtc());
    }

    /** Its policy forbids all but its own style sheet, in the file as well as in the reply. */
    public ResponseEntity<String> reply(String projectId) {
        String name = projectId + "-" + (run == null ? Periods.describe(selection) : run.runId());
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", letterhead.policy() + "; frame-ancestors 'none'")
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "inline; filename=\"" + name.replaceAll("\\W+", "-") + ".html\"")
                .body(Templates.render("report/report", Map.of("report", this)));
    }
}
