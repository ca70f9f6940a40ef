package io.answerwatcher.system.data;

import static io.answerwatcher.simulator.Behaviour.say;
import static io.answerwatcher.system.data.Lines.line;
import static io.answerwatcher.system.harness.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.Json;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ExportTest {
    private static final String HOSTILE = "=1+1 <script>alert(\"x\")</script>\nnext";
    private static final String HOSTILE_CELL = "\"'=1+1 <script>alert(\"\"x\"\")</script>\nnext\"";

    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void exportsARunWithTheOriginalsColumnsFirst() throws IOException {
        watcher.simulator().script(_ -> say(Lines.RANKED).tokens(150, 500));
        String run = watcher.run(config().setting("sqlite_db_path: ./output/watcher.db"))
                .exitedWith(0)
                .runId();

        Printed printed =
                watcher.command("export", "mentions", "-o", "new/m.csv", "--db", "output/watcher.db", "-f", "json");

        assertThat(printed.exitedWith(0).json().path("rows").asInt()).isEqualTo(2);
        assertThat(read("new/m.csv"))
                .startsWith(
                        "\uFEFFrun_id,timestamp_utc,intent_id,model_provider,model_name,brand_name,normalized_name,is_mine,rank_position,match_type,")
                .contains("\r\n" + run + ",", "Z,q1,openai,gpt-4o-mini,Quillfern,Quillfern,1,2,exact,");
        assertThat(export("runs", "csv", "--run-id", run))
                .startsWith("\uFEFFrun_id,timestamp_utc,total_intents,total_models,total_cost_usd,")
                .contains("Z,1,1,0.0003225,1,1,");
        assertThat(json("answers").path(0).path("brands").toString()).isEqualTo("[\"Zorvane\",\"Quillfern\"]");
        assertThat(json("citations").toString()).isEqualTo("[]");
    }

    @Test
    void outsideTextStaysTextInEveryExport() throws IOException {
        Project.in(watcher)
                .importAnswers(line(
                        "model_name",
                        HOSTILE,
                        "text",
                        HOSTILE + " Quillfern",
                        "citations",
                        List.of(Map.of("url", "https://a.example/", "title", "@SUM(A1)"))))
                .exitedWith(0);

        for (String kind : List.of("mentions", "answers", "citations")) {
            assertThat(export(kind, "csv"))
                    .as(kind)
                    .contains("," + HOSTILE_CELL + ",")
                    .doesNotContain(",=", ",\"=", ",@");
            assertThat(json(kind).path(0).path("model_name").asString())
                    .as(kind)
                    .isEqualTo(HOSTILE);
        }
        assertThat(export("runs", "csv")).doesNotContain("=", "<script").hasLineCount(2);
    }

    @Test
    void choosesRowsByDaysAndRunNewestFirst() throws IOException {
        Instant recent = Instant.now().minus(Duration.ofDays(2));
        Project project = Project.in(watcher);
        project.importAnswers(line("timestamp_utc", "2024-02-29", "sample", 1)
                        + line("timestamp_utc", recent.toString(), "sample", 2))
                .exitedWith(0);
        String oldRun = project.rows("SELECT min(run_id) FROM runs WHERE project_id = ?")
                .getFirst();

        assertThat(json("answers").findValuesAsString("sample")).containsExactly("2", "1");
        assertThat(json("answers", "--days", "7").findValuesAsString("sample")).containsExactly("2");
        assertThat(json("mentions", "--run-id", oldRun).findValuesAsString("sample"))
                .containsExactly("1", "1");
        assertThat(json("runs", "--days", "7").size()).isEqualTo(1);
        watcher.command("export", "runs", "-o", "all.json").exitedWith(0);
        assertThat(read("all.json")).contains(project.id());
    }

    @Test
    void aRefusedExportSaysWhyAndLeavesTheOlderFile() throws IOException {
        watcher.write("m.csv", "older");

        assertThat(watcher.command("export", "mentions", "-o", "m.csv", "--db", "other.db")
                        .exitedWith(1)
                        .err())
                .contains("No project's config has the sqlite_db_path", "other.db", "import history");
        assertThat(watcher.command("costs", "show", "--db", "other.db")
                        .exitedWith(1)
                        .err())
                .contains("No project's config has the sqlite_db_path");
        assertThat(watcher.command("export", "runs", "-o", "m.csv", "--run-id", "never")
                        .exitedWith(1)
                        .err())
                .contains("no run 'never'");
        assertThat(watcher.command("export", "runs", "-o", "m.xlsx")
                        .exitedWith(1)
                        .err())
                .contains(".csv or .json");
        assertThat(watcher.command("export", "brands", "-o", "m.csv")
                        .exitedWith(1)
                        .err())
                .contains("no export 'brands'");
        assertThat(watcher.folder().toFile().list()).containsExactly("m.csv");
        assertThat(read("m.csv")).isEqualTo("older");
    }

    private JsonNode json(String kind, String... flags) throws IOException {
        return Json.MAPPER.readTree(export(kind, "json", flags));
    }

    private String export(String kind, String ending, String... flags) throws IOException {
        watcher.command(Stream.concat(
                                Stream.of("export", kind, "-c", "watcher.config.yaml", "--output", "out." + ending),
                                Stream.of(flags))
                        .toArray(String[]::new))
                .exitedWith(0);
        return read("out." + ending);
    }

    private String read(String name) throws IOException {
        return Files.readString(watcher.folder().resolve(name));
    }
}
