package io.answerwatcher.system.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.system.harness.Configs;
import io.answerwatcher.system.harness.Eventually;
import io.answerwatcher.system.harness.Http;
import io.answerwatcher.system.harness.Watcher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.io.ClassPathResource;

/** Times each route over a year of daily runs in one project. {@code -Danswers=100000} makes it smaller. */
@Tag("benchmark")
class MillionAnswersBenchmarkTest {
    private static final String PROJECT = "/api/v1/tenants/default/projects/million";
    private static final String PAGES = "/app/tenants/default/projects/million";
    private static final String GLANCE = "/api/v1/tenants/default/visibility?limit=1000";

    /** Each is asked for the last 30 days and for the whole year, or else for last month. */
    private static final List<String> PATHS = List.of(
            PROJECT + "/visibility",
            PROJECT + "/visibility?series=openai/model-1",
            PROJECT + "/visibility/breakdown?by=day&limit=1000",
            PROJECT + "/visibility/breakdown?by=model",
            PROJECT + "/visibility/breakdown?by=intent&limit=1000",
            PROJECT + "/visibility/breakdown?by=tag",
            PROJECT + "/visibility/breakdown?by=country",
            PROJECT + "/visibility/grid",
            PROJECT + "/visibility/change",
            PROJECT + "/visibility/answers?brand=Brand01&naming=absent",
            PROJECT + "/visibility/answers?domain=site9000.example",
            PROJECT + "/sources/domains",
            PROJECT + "/sources/pages",
            PROJECT + "/search-queries",
            PROJECT + "/discoveries",
            PROJECT + "/gaps",
            PROJECT + "/runs",
            PROJECT + "/answers",
            PROJECT + "/mentions",
            PROJECT + "/citations",
            GLANCE,
            "/app",
            PAGES,
            PAGES + "?by=intent",
            PAGES + "/sources",
            PAGES + "/gaps",
            PAGES + "/answers",
            PAGES + "/runs",
            PAGES + "/costs?month=",
            "/api/v1/tenants/default/costs?month=",
            PAGES + "/config",
            PAGES + "/report");

    private static final int DAYS = 365;
    private static final int INTENTS = Math.ceilDiv(Integer.getInteger("answers", 1_000_000), DAYS * 6);
    private static final int CLIENTS = 200;
    private static final int WARM_UPS = 3;
    private static final int TIMINGS = 5;

    @RegisterExtension
    final Watcher watcher = new Watcher();

    @Test
    void timesEveryRoute() throws IOException, InterruptedException, ExecutionException {
        long start = System.nanoTime();
        fill("million", 0, INTENTS, IntStream.range(0, DAYS).map(index -> DAYS - index));
        watcher.jdbc().sql("ANALYZE").update();
        System.out.printf("Filled in %,d ms%n", millisSince(start));
        start = System.nanoTime();
        Eventually.eventually()
                .atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> watcher.jdbc()
                        .sql("SELECT FROM run_change LIMIT 1")
                        .query()
                        .listOfRows()
                        .isEmpty());
        int answers = watcher.operator()
                .get(PROJECT + "/visibility")
                .ok()
                .path("answers")
                .asInt();
        System.out.printf(
                "First read of %,d answers, with the remaining roll-ups: %,d ms%n", answers, millisSince(start));
        assertThat(answers).isEqualTo(DAYS * INTENTS * 6);

        System.out.printf("%-56s %14s %14s%n", "Median (slowest) in ms", "30 days", "365 days");
        for (String path : PATHS) {
            System.out.printf("%-56s %14s %14s%n", path.replace(PROJECT, ""), timed(path, 30), timed(path, DAYS));
        }

        exportMentions();
        for (int client = 1; client <= CLIENTS; client++) {
            fill("client-" + client, client, 10, IntStream.of(45, 15, 1));
        }
        System.out.printf(
                "%-56s %14s %14s%n",
                "At a glance, with " + CLIENTS + " more projects", timed(GLANCE, 30), timed(GLANCE, DAYS));
    }

    /** This JVM holds the services too, so its live heap shows what the export keeps. */
    private void exportMentions() throws IOException, InterruptedException {
        long start = System.nanoTime();
        var heap = new ArrayList<Long>(List.of(liveHeapMegabytes()));
        long rows = 0;
        try (Stream<String> lines = watcher.operator().lines("/api/v1/tenants/default/exports/mentions.csv")) {
            for (var each = lines.iterator(); each.hasNext(); each.next()) {
                if (++rows % 1_000_000 == 0) {
                    heap.add(liveHeapMegabytes());
                }
            }
        }
        assertThat(rows - 1).isEqualTo(4L * DAYS * INTENTS * 6);
        System.out.printf(
                "Exported %,d mentions in %,d ms; live heap in MB, before and at each million: %s%n",
                rows - 1, millisSince(start), heap);
    }

    private static long liveHeapMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }

    private String timed(String path, int days) {
        LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
        String address = path.endsWith("month=")
                ? path + YearMonth.from(yesterday).minusMonths(1)
                : path + (path.contains("?") ? "&" : "?") + "from=" + yesterday.minusDays(days - 1L) + "&to="
                        + yesterday;
        String session = signIn();
        long[] millis = new long[WARM_UPS + TIMINGS];
        for (int turn = 0; turn < millis.length; turn++) {
            long start = System.nanoTime();
            Http.Reply reply = watcher.operator().send("GET", address, null, null, "Cookie", session);
            millis[turn] = millisSince(start);
            assertThat(reply.status()).as(address).isEqualTo(200);
        }
        long[] warm = LongStream.of(millis).skip(WARM_UPS).sorted().toArray();
        return warm[TIMINGS / 2] + " (" + warm[TIMINGS - 1] + ")";
    }

    /** The cookie that the dashboard's pages need. */
    private String signIn() {
        String link = watcher.operator()
                .post("/api/v1/sign-in-links", null)
                .ok()
                .path("path")
                .asString();
        return watcher.operator()
                .get(link)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceFirst(";.*", "");
    }

    /** Runs are named after their second, so each project takes one of its own. */
    private void fill(String project, int second, int intents, IntStream daysAgo)
            throws IOException, InterruptedException, ExecutionException {
        watcher.operator()
                .send("PUT", "/api/v1/tenants/default/projects/" + project, "application/yaml", yaml(intents))
                .ok();
        String day = new ClassPathResource("metrics/one-day.sql")
                .getContentAsString(UTF_8)
                .replace(":project", project)
                .replace(":second", String.valueOf(second))
                .replace(":intents", String.valueOf(intents));
        List<Callable<Integer>> days = daysAgo.<Callable<Integer>>mapToObj(ago -> () -> watcher.jdbc()
                        .sql(day.replace(":ago", String.valueOf(ago)))
                        .update())
                .toList();
        try (var writers = Executors.newFixedThreadPool(2)) {
            for (Future<Integer> written : writers.invokeAll(days)) {
                written.get();
            }
        }
    }

    private static String yaml(int count) {
        String competitors =
                IntStream.rangeClosed(2, 20).mapToObj("Brand%02d"::formatted).collect(joining(", "));
        String intents = IntStream.rangeClosed(1, count)
                .mapToObj(n -> "  - {id: q%d, prompt: \"%s\", tags: [topic-%d, stage-%d], country: %s}"
                        .formatted(
                                n,
                                Configs.prompt(n),
                                n % 12,
                                n % 3,
                                List.of("US", "DE", "FR", "JP").get(n % 4)))
                .collect(joining("\n"));
        return """
                run_settings: {models: [%s]}
                brands: {mine: [Brand01], competitors: [%s]}
                intents:
                %s
                """.formatted(Tracked.KEYLESS_MODEL, competitors, intents);
    }

    private static long millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1_000_000;
    }
}
