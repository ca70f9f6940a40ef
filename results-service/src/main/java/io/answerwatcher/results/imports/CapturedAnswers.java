package io.answerwatcher.results.imports;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.core.Outcome;
import io.answerwatcher.core.Worded;
import io.answerwatcher.core.config.Intent;
import io.answerwatcher.store.runs.FrozenConfig;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the lines of {@code import answers}. A project's captured answers of one day make one run. */
final class CapturedAnswers {
    private static final int MOST_INTENTS_NAMED = 10;
    private static final Set<Outcome> STATUSES =
            Set.of(Outcome.ANSWERED, Outcome.TRUNCATED, Outcome.EMPTY, Outcome.REFUSED);

    private final FrozenConfig config;

    CapturedAnswers(FrozenConfig config) {
        this.config = config;
    }

    Entry read(Fields line) {
        String intentId = line.requiredName("intent_id");
        var model = Entry.Model.of(provider(line), line.requiredName("model_name"));
        Instant at = line.time("timestamp_utc");
        String text = line.requiredText("text");
        int sample = line.whole("sample", 1);
        var answer = new Entry.Answer(
                prompt(line, intentId),
                text,
                Sources.of(line.node("citations")),
                List.of(),
                Map.of("runner_type", "import"));
        // The text is part of it, since answers that were captured by hand often share a date and have no sample.
        String fingerprint = Entry.Job.fingerprint(
                intentId, model.series(), at, sample, text.strip().lines().toList());
        Instant day = at.truncatedTo(ChronoUnit.DAYS);
        return new Entry(
                new Entry.Run("answers/" + LocalDate.ofInstant(day, ZoneOffset.UTC), null, day, 0, 0),
                List.of(new Entry.Job(
                        fingerprint,
                        intentId,
                        model,
                        sample,
                        Entry.Ending.ofAnswer(at, status(line), text),
                        Entry.Job.NO_USAGE,
                        null,
                        answer)));
    }

    /** ChatGPT and chatgpt are one provider. */
    private static String provider(Fields line) {
        return Normalizer.normalize(line.requiredName("model_provider"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    private String prompt(Fields line, String intentId) {
        return Optional.ofNullable(line.text("prompt"))
                .filter(prompt -> !prompt.isBlank())
                .or(() -> Optional.ofNullable(config.intents().get(intentId)).map(Intent::prompt))
                .orElseThrow(() -> unknownIntent(intentId));
    }

    private BadLine unknownIntent(String intentId) {
        List<Intent> intents = config.config().intents();
        return new BadLine("The config has no intent %s. Use one of its own (%s%s), or give the line a prompt."
                .formatted(
                        BadLine.quote(intentId),
                        intents.stream()
                                .limit(MOST_INTENTS_NAMED)
                                .map(Intent::id)
                                .collect(joining(", ")),
                        intents.size() > MOST_INTENTS_NAMED ? ", …" : ""));
    }

    private static Outcome status(Fields line) {
        String word = line.name("status").orElse(Outcome.ANSWERED.word());
        return Worded.find(Outcome.class, word.toLowerCase(Locale.ROOT))
                .filter(STATUSES::contains)
                .orElseThrow(() -> new BadLine(
                        "status must be answered, truncated, empty or refused, not " + BadLine.quote(word) + "."));
    }
}
