package io.answerwatcher.results.projects;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.core.config.ProjectConfig;
import io.answerwatcher.core.configfile.ConfigReader;
import io.answerwatcher.core.configfile.ConfigResult;
import io.answerwatcher.core.configfile.ConfigSource;
import io.answerwatcher.core.configfile.Problem;
import io.answerwatcher.results.web.Refusal;
import java.util.List;
import org.springframework.http.HttpStatus;

/** A config that has been read without errors. */
public record CheckedConfig(ConfigSource source, ProjectConfig config, List<Problem> warnings) {
    /** Refuses with the same messages as the command line. */
    public static CheckedConfig of(ConfigSource source) {
        ConfigResult result = ConfigReader.read(source);
        ProjectConfig config = result.config();
        if (config == null) {
            String detail = result.errors().stream().map(Problem::describe).collect(joining("\n"));
            throw new Refusal(HttpStatus.BAD_REQUEST, detail).with("errors", result.errors());
        }
        return new CheckedConfig(source, config, result.warnings());
    }
}
