package io.answerwatcher.core.configfile;

import io.answerwatcher.core.config.ProjectConfig;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a config.
 *
 * @param config null when there are errors
 * @param problems in the order of their lines
 * @param keyLines the name of each key that a run would use, with the line that names it
 */
public record ConfigResult(@Nullable ProjectConfig config, List<Problem> problems, Map<String, Integer> keyLines) {
    public List<Problem> errors() {
        return those(Severity.ERROR);
    }

    public List<Problem> warnings() {
        return those(Severity.WARNING);
    }

    private List<Problem> those(Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .toList();
    }
}
