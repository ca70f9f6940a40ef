package io.answerwatcher.results.reports;

import io.answerwatcher.results.projects.ProjectKey;
import java.util.Map;
import org.springframework.context.annotation.Lazy;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A project's reports. */
@Lazy
@RestController
@RequestMapping(ProjectKey.ROUTE)
class ReportRoutes {
    private final Reports reports;

    ReportRoutes(Reports reports) {
        this.reports = reports;
    }

    @GetMapping("/report")
    ResponseEntity<String> reportOnPeriod(ProjectKey key, @RequestParam Map<String, String> parameters) {
        return reports.ofPeriod(key, parameters).reply(key.project());
    }

    @GetMapping("/runs/{run}/report")
    ResponseEntity<String> reportOnRun(ProjectKey key, @PathVariable String run) {
        return reports.ofRun(key, run).reply(key.project());
    }
}
