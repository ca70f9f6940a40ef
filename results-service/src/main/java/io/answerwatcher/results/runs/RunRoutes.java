package io.answerwatcher.results.runs;

import static java.util.Objects.requireNonNullElse;

import io.answerwatcher.results.projects.ProjectKey;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A project's runs. */
@RestController
@RequestMapping(ProjectKey.ROUTE)
class RunRoutes {
    private final RunStarter starter;
    private final RunControls controls;
    private final RunSummaries summaries;

    RunRoutes(RunStarter starter, RunControls controls, RunSummaries summaries) {
        this.starter = starter;
        this.controls = controls;
        this.summaries = summaries;
    }

    @PostMapping("/estimate")
    Estimate estimate(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestBody(required = false) @Nullable RunRequest request) {
        return starter.estimate(new ProjectKey(tenant, project), requireNonNullElse(request, RunRequest.PLAIN));
    }

    @PostMapping("/runs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunSummary start(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestBody(required = false) @Nullable RunRequest request,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey) {
        var key = new ProjectKey(tenant, project);
        return summaries.of(starter.start(key, requireNonNullElse(request, RunRequest.PLAIN), idempotencyKey)
                .id());
    }

    @GetMapping("/runs/{run}")
    RunSummary summary(@PathVariable String tenant, @PathVariable String project, @PathVariable String run) {
        return summaries.of(controls.find(new ProjectKey(tenant, project), run));
    }

    @PostMapping("/runs/{run}/heartbeat")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void heartbeat(@PathVariable String tenant, @PathVariable String project, @PathVariable String run) {
        controls.heartbeat(controls.find(new ProjectKey(tenant, project), run));
    }

    @PostMapping("/runs/{run}/cancel")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunSummary cancel(@PathVariable String tenant, @PathVariable String project, @PathVariable String run) {
        UUID id = controls.find(new ProjectKey(tenant, project), run);
        controls.cancel(id);
        return summaries.of(id);
    }

    @PostMapping("/runs/{run}/retry")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunSummary retry(
            @PathVariable String tenant,
            @PathVariable String project,
            @PathVariable String run,
            @RequestBody(required = false) @Nullable RunRequest request) {
        var key = new ProjectKey(tenant, project);
        UUID id = controls.find(key, run);
        starter.retry(key, id, requireNonNullElse(request, RunRequest.PLAIN));
        return summaries.of(id);
    }
}
