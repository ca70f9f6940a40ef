package io.answerwatcher.results.projects;

import io.answerwatcher.results.web.Refusal;

/** Names a project. Routes bind it from the path. */
public record ProjectKey(String tenant, String project) {
    public static final String ROUTE = "/api/v1/tenants/{tenant}/projects/{project}";

    public Refusal notFound() {
        return Refusal.notFound("project '" + project + "'");
    }
}
