package io.answerwatcher.store.runs;

import org.slf4j.MDC;

/** Gives log lines the same {@code tenant_id} and {@code run_id} fields in every service. */
public final class RunLog {

    private RunLog() {}

    public static void about(String tenantId, String runName, Runnable logging) {
        try (var _ = MDC.putCloseable("tenant_id", tenantId);
                var _ = MDC.putCloseable("run_id", runName)) {
            logging.run();
        }
    }
}
