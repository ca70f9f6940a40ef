package io.answerwatcher.system.data;

import static io.answerwatcher.system.harness.Configs.config;

import io.answerwatcher.core.Digest;
import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Printed;
import io.answerwatcher.system.harness.Watcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A project of one test's own, whose commands have no keys. */
record Project(Watcher watcher, String id) {
    static Project in(Watcher watcher) {
        watcher.variables().keySet().removeIf(name -> name.endsWith("_API_KEY"));
        var project =
                new Project(watcher, "data-" + Digest.brief(watcher.folder().toString()));
        project.save(config());
        return project;
    }

    void save(Configs config) {
        watcher.write(
                "watcher.config.yaml",
                config.setting("sqlite_db_path: ./output/watcher.db")
                        .section("project: {id: " + id + "}")
                        .yaml());
    }

    String route() {
        return "/api/v1/tenants/default/projects/" + id;
    }

    Printed importAnswers(String lines) {
        String name = Digest.brief(lines) + ".jsonl";
        watcher.write(name, lines);
        return watcher.command("import", "answers", "--input", name, "-c", "watcher.config.yaml", "-f", "json");
    }

    Printed importHistory(Path db) {
        return watcher.command("import", "history", "--db", db.toString(), "-c", "watcher.config.yaml", "-f", "json");
    }

    /** Each row as its values with bars between them. The query's one parameter is the project's id. */
    List<String> rows(String sql) {
        return watcher.jdbc()
                .sql(sql)
                .param(id)
                .query((row, _) -> {
                    List<String> values = new ArrayList<>();
                    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                        values.add(row.getString(column));
                    }
                    return String.join("|", values);
                })
                .list();
    }
}
