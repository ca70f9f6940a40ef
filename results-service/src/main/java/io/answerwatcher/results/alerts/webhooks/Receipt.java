package io.answerwatcher.results.alerts.webhooks;

import org.jspecify.annotations.Nullable;

/**
 * How one attempt to deliver went.
 *
 * @param status null when no reply came
 */
public record Receipt(
        boolean delivered,
        @Nullable Integer status,
        @Nullable String error) {
    private static final int GONE = 410;

    static Receipt ofStatus(int status) {
        return switch (status / 100) {
            case 2 -> new Receipt(true, status, null);
            case 3 -> new Receipt(false, status, "HTTP " + status + ". Redirects are not followed; set the final URL.");
            default -> new Receipt(false, status, "HTTP " + status + ".");
        };
    }

    static Receipt failed(String error) {
        return new Receipt(false, null, error);
    }

    boolean worthRetrying() {
        return !delivered && (status == null || status != GONE);
    }
}
