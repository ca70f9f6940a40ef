package io.answerwatcher.cli.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.answerwatcher.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class EvalCommandTest {
    private static final Path SHARED = Path.of(System.getProperty("project.root"), "../shared");

    /** The first is labelled rightly. The second has a wrong rank, two brands too few and one too many. */
    private static final String LINES = """
            {"id":"right","text":"1. Zentrik\\n2. Quorvia","brands":["Quorvia"],"expected":[{"brand":"Quorvia","rank":"2"}]}
            {"id":"wrong","text":"1. Zentrik\\n2. Quorvia\\n3. Blorn","brands":["Zentrik","Quorvia","Blorn","Vexa"],\
            "expected":[{"brand":"Zentrik","rank":2},{"brand":"Vexa","rank":null}]}
            """;

    private static final String TEST_CASES = """
            # Two cases and a broken one.
            test_cases:
              - description: Spelled in several ways
                llm_answer_text: |
                  1. Mail Zentrik - thorough
                  2. quorvia.com - cheap, and talks to Blorn
                brands_mine: [MailZentrik, Mail Zentrik, mail zentrik]
                brands_competitors: [Quorvia, Blorn]
                expected_my_mentions: [mail zentrik]
                expected_competitor_mentions: [quorvia.com, Blorn]
                expected_ranked_list: [Mail Zentrik, quorvia.com]
              - description: No text
              - llm_answer_text: Ask a colleague.
                brands_mine: [Zentrik]
            """;

    @TempDir
    Path folder;

    @Test
    void countsEachKindOfMiss() throws IOException {
        JsonNode scores = eval("labels.jsonl", LINES, "json").json();

        assertThat(scores.get("precision").asDouble()).isEqualTo(2 / 4.0);
        assertThat(scores.get("recall").asDouble()).isEqualTo(2 / 3.0);
        assertThat(scores.get("f1").asDouble()).isEqualTo(4 / 7.0);
        assertThat(scores.get("rank_accuracy").asDouble()).isEqualTo(1 / 3.0);
        assertThat(scores.get("answers_wholly_right").asInt()).isEqualTo(1);
        assertThat(scores.get("misses").findValuesAsString("fault"))
                .containsExactly("wrong_rank", "false_mention", "false_mention", "missed");
    }

    @Test
    void showsTheFiguresAndTheMisses() throws IOException {
        assertThat(eval("labels.jsonl", LINES, "text").out())
                .containsPattern("F1 +0.571")
                .containsPattern("wrong +Zentrik +wrong rank +2 +1");
        assertThat(eval("labels.jsonl", LINES, "quiet").out()).isEqualToIgnoringNewLines("0.500\t0.667\t0.571\t0.333");
    }

    @Test
    void takesThePythonToolsShortFlagsAndAnUnwatchedOptionInARanking() throws IOException {
        Files.writeString(folder.resolve("cases.yaml"), """
                test_cases:
                  - {llm_answer_text: "1. Blorn\\n2. Zentrik", brands_mine: [Zentrik], expected_ranked_list: [Blorn, Zentrik]}
                """);

        Invocation run = Invocation.of(folder, Map.of(), "eval", "-f", "cases.yaml", "--format", "json", "-y");

        assertThat(run.json().get("expected_mentions").asInt()).isEqualTo(1);
        assertThat(run.json().get("rank_accuracy").asDouble()).isEqualTo(1);
    }

    @Test
    void scoresTheRestAfterABadLine() throws IOException {
        Invocation run = eval(
                "labels.jsonl",
                "{\"text\":\"x\"}\n{\"text\":\"x\",\"expected\":[{\"brand\":\"Y\"}]}\n" + LINES,
                "json");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("answers").asInt()).isEqualTo(2);
        assertThat(run.err()).contains("line 1. \"expected\" must be a list", "line 2. It expects \"Y\"");
    }

    @Test
    void readsThePythonToolsTestCasesWhateverTheFileIsCalled() throws IOException {
        JsonNode scores = eval("cases.txt", TEST_CASES, "json").json();

        assertThat(scores.get("answers").asInt()).isEqualTo(2);
        assertThat(scores.get("expected_mentions").asInt()).isEqualTo(3);
        assertThat(scores.get("misses")).isEmpty();
        assertThat(scores.at("/bad_lines/0/line").asInt()).isEqualTo(12);
    }

    @Test
    void refusesAFileWithNothingToScore() throws IOException {
        assertThat(eval("empty.jsonl", "", "text").err()).contains("has no labelled answer");
        assertThat(eval("other.yaml", "brands: []", "text").err()).contains("has no list named test_cases");

        Invocation broken = eval("broken.yaml", "test_cases:\n  - a: [1\n", "text");
        assertThat(broken.exitCode()).isEqualTo(1);
        assertThat(broken.err()).contains("broken.yaml, line ");
    }

    @Test
    void keepsItsAccuracyOnRealAnswers() {
        JsonNode scores = evalShared("answers/labelled.jsonl");

        assertThat(scores.get("answers").asInt()).isEqualTo(65);
        assertThat(scores.get("f1").asDouble()).isGreaterThanOrEqualTo(0.99);
        assertThat(scores.get("rank_accuracy").asDouble()).isGreaterThanOrEqualTo(0.97);
    }

    @Test
    void findsEveryMentionOfThePythonToolsOwnFixtures() {
        JsonNode scores = evalShared("original/eval-fixtures.yaml");

        assertThat(scores.get("answers").asInt()).isEqualTo(8);
        assertThat(scores.get("f1").asDouble()).isEqualTo(1);
    }

    private JsonNode evalShared(String name) {
        Path file = SHARED.resolve(name);
        assumeTrue(Files.exists(file), "The shared material is absent");
        return Invocation.of(folder, Map.of(), "eval", "--fixtures", file.toString(), "-f", "json")
                .json();
    }

    private Invocation eval(String name, String content, String format) throws IOException {
        Files.writeString(folder.resolve(name), content);
        return Invocation.of(folder, Map.of(), "eval", "--fixtures", name, "--format", format);
    }
}
