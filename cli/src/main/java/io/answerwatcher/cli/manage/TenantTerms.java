package io.answerwatcher.cli.manage;

import io.answerwatcher.cli.terminal.CommandFailure;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a tenant's terms. */
final class TenantTerms {
    @Option(names = "--name", description = "The name to show.")
    private @Nullable String name;

    @Option(names = "--monthly-budget", paramLabel = "USD", description = "The limit over all its projects, or none.")
    private @Nullable String budget;

    @Option(
            names = "--share",
            paramLabel = "VARIABLE",
            split = ",",
            description = "All the operator's variables that it may use as keys, or none.")
    private @Nullable List<String> shared;

    /** Only the fields whose options were given. */
    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (name != null) {
            fields.put("name", name);
        }
        if (budget != null) {
            fields.put("monthly_budget_usd", budget.equals("none") ? null : dollars(budget));
        }
        if (shared != null) {
            fields.put("shared_secrets", shared.equals(List.of("none")) ? List.of() : shared);
        }
        return fields;
    }

    private static BigDecimal dollars(String typed) {
        if (!typed.matches("\\d+(\\.\\d+)?")) {
            throw CommandFailure.badInput("--monthly-budget takes US dollars, such as 250 or 19.99, or none.");
        }
        return new BigDecimal(typed);
    }
}
