package io.answerwatcher.results.dashboard.frame;

import io.answerwatcher.results.display.Address;
import io.answerwatcher.results.display.Behind;
import io.answerwatcher.results.metrics.selection.Selection;
import io.answerwatcher.results.projects.ProjectKey;

/** The dashboard's addresses. */
public final class Places {
    public static final String TENANT = "/app/tenants/{tenant}";
    public static final String PROJECT = TENANT + "/projects/{project}";
    public static final Address HOME = new Address("/app");
    public static final Address SIGN_IN = HOME.then("sign-in");

    private Places() {}

    public static Address tenant(String tenantId) {
        return HOME.then("tenants", tenantId);
    }

    public static Address project(ProjectKey key, String... page) {
        return tenant(key.tenant()).then("projects", key.project()).then(page);
    }

    public static Behind behind(ProjectKey key, Selection selection) {
        return new Behind(project(key, "answers"), selection);
    }
}
