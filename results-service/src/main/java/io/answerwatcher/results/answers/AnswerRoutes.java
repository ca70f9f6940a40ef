package io.answerwatcher.results.answers;

import io.answerwatcher.results.projects.ProjectKey;
import io.answerwatcher.results.projects.Projects;
import io.answerwatcher.results.web.Page;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A project's answers. */
@RestController
@RequestMapping(ProjectKey.ROUTE)
class AnswerRoutes {
    private final Projects projects;
    private final QueryResults results;

    AnswerRoutes(Projects projects, QueryResults results) {
        this.projects = projects;
        this.results = results;
    }

    @GetMapping("/answers")
    Page<QueryResult> answers(
            @PathVariable String tenant,
            @PathVariable String project,
            @RequestParam(name = "run_id", required = false) @Nullable String run,
            @RequestParam(required = false) @Nullable UUID after,
            @RequestParam(defaultValue = "100") int limit) {
        var key = new ProjectKey(tenant, project);
        projects.current(key);
        return results.page(key, run, after, Page.checkedLimit(limit));
    }
}
