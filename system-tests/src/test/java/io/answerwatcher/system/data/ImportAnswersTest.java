package io.answerwatcher.system.data;

import static io.answerwatcher.system.data.Lines.line;
import static io.answerwatcher.system.harness.Configs.config;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ImportAnswersTest {
    @RegisterExtension
    final Watcher watcher = new Watcher();

    private Project project;

    @BeforeEach
    void createProject() {
        project = Project.in(watcher);
    }

    @Test
    void readsCapturedAnswersWithoutAKeyOrACall() {
        List<Object> citations =
                List.of("https://a.example/x", Map.of("url", "https://b.example/y", "title", "B"), "c.example/z");

        project.importAnswers(line("citations", citations) + line("text", " ", "sample", 2))
                .exitedWith(0);

        assertThat(
                        project.rows(
                                "SELECT run_id, model_provider, normalized_name, rank_position FROM mentions WHERE project_id = ? ORDER BY 4"))
                .containsExactly("2026-08-04T00-00-00Z|chatgpt|Zorvane|1", "2026-08-04T00-00-00Z|chatgpt|Quillfern|2");
        JsonNode listed =
                watcher.operator().get(project.route() + "/answers").ok().path("items");
        assertThat(listed.valueStream().map(answer -> answer.path("status").asString()))
                .containsExactlyInAnyOrder("answered", "empty");
        assertThat(listed.findValuesAsString("domain")).containsExactly("a.example", "b.example", "c.example");
        assertThat(project.rows("SELECT runner_type FROM answers_raw WHERE project_id = ?"))
                .containsExactly("import");
        assertThat(watcher.simulator().calls()).isEmpty();
    }

    @Test
    void namesEachBadLineAndTakesTheRest() {
        Printed printed = project.importAnswers(line()
                        + "{\"intent_id\": \n\n"
                        + line("intent_id", "q9")
                        + line("timestamp_utc", "01/02/2026")
                        + line("text", null)
                        + line("sample", -1)
                        + line("citations", List.of(7))
                        + line(
                                "intent_id",
                                "retired",
                                "prompt",
                                "What did we ask?",
                                "text",
                                "Quill\0fern \ud83d\ude00"))
                .exitedWith(3);

        assertThat(printed.json().path("imported").asInt()).isEqualTo(2);
        assertThat(printed.json().path("errors").findValuesAsString("line"))
                .containsExactly("2", "4", "5", "6", "7", "8");
        assertThat(printed.err())
                .contains(
                        "line 4: The config has no intent 'q9'",
                        "line 5: timestamp_utc '01/02/2026'",
                        "line 6: text is missing");
        assertThat(project.rows(
                        "SELECT prompt, answer_text FROM answers_raw WHERE project_id = ? AND intent_id = 'retired'"))
                .containsExactly("What did we ask?|Quillfern \ud83d\ude00");
    }

    @Test
    void refusesAFileWithNoGoodLine() {
        assertThat(project.importAnswers("intent_id,text\n").exitedWith(1).out())
                .contains("Line 1: It is not valid JSON");
        assertThat(project.importAnswers("\n").exitedWith(1).out()).contains("holds no answers");
        assertThat(watcher.command("import", "answers", "--input", "absent.jsonl")
                        .exitedWith(1)
                        .err())
                .contains("There is no file absent.jsonl");
    }

    @Test
    void aRefusedFileLeavesTheProjectAloneAndAGoodOneSaysWhatItsConfigGivesUp() {
        project.save(
                config().competitors("Zorvane", "Tarnwillow").setting("budget: {enabled: true, max_per_month_usd: 5}"));
        project.importAnswers(line()).exitedWith(0);
        project.save(config().competitors("Zorvane"));

        project.importAnswers("{bad\n").exitedWith(1);
        assertThat(project.rows("SELECT version, max_per_month_usd FROM project WHERE id = ?"))
                .containsExactly("1|5");

        assertThat(project.importAnswers(line()).exitedWith(0).err())
                .contains("no longer watches Tarnwillow", "max_per_month_usd, which was $5");
    }

    @Test
    void takesSeveralUrlsFromOneCell() {
        project.importAnswers(line("citations", "https://a.example/1,2, https://b.example;https://c.example"))
                .exitedWith(0);

        JsonNode answer =
                watcher.operator().get(project.route() + "/answers").ok().at("/items/0");
        assertThat(answer.findValuesAsString("url"))
                .containsExactly("https://a.example/1,2", "https://b.example", "https://c.example");
        assertThat(answer.path("source").asString()).isEqualTo("import");
    }

    @Test
    void storesEachAnswerOnceWhenImportsOverlapAndRunAtOnce() {
        var first = Watcher.meanwhile(() -> project.importAnswers(samples(1, 600)));
        JsonNode second = project.importAnswers(samples(201, 700)).exitedWith(0).json();

        assertThat(first.join().exitedWith(0).json().path("imported").asInt()
                        + second.path("imported").asInt())
                .isEqualTo(700);
        JsonNode again = project.importAnswers(samples(1, 700)).exitedWith(0).json();
        assertThat(again.path("imported").asInt()).isZero();
        assertThat(again.path("duplicates").asInt()).isEqualTo(700);
        assertThat(project.rows("SELECT count(*) FROM mentions WHERE project_id = ?"))
                .containsExactly("1400");
        assertThat(project.rows("SELECT total_queries FROM run WHERE project_id = ?"))
                .containsExactly("350", "350");

        JsonNode page =
                watcher.operator().get(project.route() + "/answers?limit=400").ok();
        JsonNode rest = watcher.operator()
                .get(project.route() + "/answers?limit=400&after="
                        + page.path("next").asString())
                .ok();
        assertThat(Stream.of(page, rest).flatMap(part -> part.path("items").findValuesAsString("sample").stream()))
                .hasSize(700)
                .doesNotHaveDuplicates();
    }

    @Test
    void theRouteTakesLinesOfAnyTypeAndTellsAnswersApartByTheirText() {
        project.importAnswers(line()).exitedWith(0);
        String lines = "\uFEFF" + line("timestamp_utc", "2026-08-04 11:30 +02:00", "model_provider", " ChatGPT")
                + line("text", "Zorvane, 100% & more.");

        Http.Reply reply = watcher.operator()
                .send("POST", project.route() + "/answers", "application/x-www-form-urlencoded", lines);

        assertThat(reply.ok().path("duplicates").asInt()).isEqualTo(1);
        assertThat(reply.ok().path("imported").asInt()).isEqualTo(1);
        assertThat(watcher.operator()
                        .send("POST", project.route() + "-not/answers", "text/plain", lines)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void anImportedRunIsNeverAskedAgain() {
        project.importAnswers(line("text", "")).exitedWith(0);
        String run =
                project.rows("SELECT run_id FROM runs WHERE project_id = ?").getFirst();

        assertThat(watcher.operator()
                        .post(project.route() + "/runs/" + run + "/retry", null)
                        .status())
                .isEqualTo(409);
    }

    private static String samples(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(sample -> line("sample", sample, "timestamp_utc", "2026-08-0" + (1 + sample % 2)))
                .collect(joining());
    }
}
