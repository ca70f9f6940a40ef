package io.answerwatcher.results.projects;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.core.config.ProjectConfig;
import io.answerwatcher.core.configfile.ConfigReader;
import io.answerwatcher.core.configfile.ConfigResult;
import io.answerwatcher.core.configfile.ConfigSource;
import io.answerwatcher.core.configfile.Problem;
import io.answerwatcher.results.web.Refusal;
import java.util.List;

/** A config that has been read without errors. */
public record CheckedConfig(ConfigSource source, ProjectConfig config, List<Problem> warnings) {
    /** Refuses with the same messages as the command line. */
    public static CheckedConfig of(ConfigSource source) {
        return of(source, ConfigReader.read(source));
    }

    static CheckedConfig of(ConfigSource source, ConfigResult result) {
        ProjectConfig config = result.config();
        if (config == null) {
            throw refusal(result.errors());
        }
        return new CheckedConfig(source, config, result.warnings());
    }

    static Refusal refusal(List<Problem> errors) {
        String field = errors.getFirst().field();
        return Refusal.badField(
                        field.isEmpty() ? "config" : field,
                        errors.stream().map(Problem::describe).collect(joining("\n")))
                .with("errors", errors);
    }
}
