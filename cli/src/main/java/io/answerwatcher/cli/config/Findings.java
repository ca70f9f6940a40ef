package io.answerwatcher.cli.config;

import io.answerwatcher.cli.terminal.CommandFailure;
import io.answerwatcher.cli.terminal.ExitCode;
import io.answerwatcher.core.configfile.Problem;
import io.answerwatcher.core.configfile.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A config's problems, in the form that commands print. */
record Findings(List<Problem> errors, List<Problem> warnings) {
    static Findings of(List<Problem> problems) {
        Map<Boolean, List<Problem>> isError =
                problems.stream().collect(Collectors.partitioningBy(problem -> problem.severity() == Severity.ERROR));
        return new Findings(isError.getOrDefault(true, List.of()), isError.getOrDefault(false, List.of()));
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("valid", errors.isEmpty());
        json.put("errors", errors);
        json.put("warnings", warnings);
        return json;
    }

    CommandFailure failure() {
        String message = errors.stream().map(Problem::describe).collect(Collectors.joining("\n"));
        return new CommandFailure(ExitCode.BAD_INPUT, message, json(), null);
    }
}
