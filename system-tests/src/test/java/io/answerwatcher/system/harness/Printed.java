package io.answerwatcher.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/** What a command printed and returned. */
public record Printed(int exitCode, String out, String err) {
    public JsonNode json() {
        return Json.MAPPER
                .reader()
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }

    public Printed exitedWith(int expected) {
        assertThat(exitCode).as("%s%n%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Of {@code run --format json}. */
    public Path folder() {
        return Path.of(json().path("output_dir").asString());
    }

    public String runId() {
        return json().path("run_id").asString();
    }

    /** The lines of the run's {@code answers.jsonl}. */
    public List<JsonNode> answers() {
        try {
            return Files.readAllLines(folder().resolve("answers.jsonl")).stream()
                    .map(Json.MAPPER::readTree)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One field of every line of {@code answers.jsonl}, as text. */
    public List<String> each(String field) {
        return answers().stream().map(answer -> answer.path(field).asString()).toList();
    }
}
