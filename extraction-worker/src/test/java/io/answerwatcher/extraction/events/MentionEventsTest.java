package io.answerwatcher.extraction.events;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.schemas.JobRef;
import io.answerwatcher.schemas.MentionEvent;
import io.answerwatcher.schemas.MessageCodec;
import io.answerwatcher.schemas.RawAnswer;
import io.answerwatcher.schemas.ReadingPlan;
import io.answerwatcher.schemas.WatchedBrand;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MentionEventsTest {
    static {
        MessageCodec.trustGeneratedClasses();
    }

    private static final String TEXT = "1. Globex - big.\n2. Acme - simple.\n\nBoth import from Initech.";

    private final MentionEvents events = new MentionEvents();

    private static ReadingPlan.Builder plan(String method, String... entries) {
        List<WatchedBrand> brands = Stream.of("Acme", "Globex", "Initech", "Hooli")
                .map(name -> new WatchedBrand(name, name.equals("Acme"), List.of(), List.of(), List.of(), false))
                .toList();
        return ReadingPlan.newBuilder()
                .setWatchlistVersion("v1")
                .setBrands(brands)
                .setRevision(1)
                .setMethod(method)
                .setModelReading("{\"brands\": [" + String.join(",", entries) + "]}");
    }

    private static String entry(String name, Integer rank, double confidence) {
        return "{\"name\": \"" + name + "\", \"rank\": " + rank + ", \"sentiment\": \"neutral\", \"confidence\": "
                + confidence + "}";
    }

    private static RawAnswer answer(ReadingPlan plan) {
        return RawAnswer.newBuilder()
                .setJob(new JobRef("t", "p", "r", new UUID(1, 1), 1, "question", "best", "openai/m", 1))
                .setModelProvider("openai")
                .setModelName("m")
                .setStatus("answered")
                .setAnsweredAt(Instant.EPOCH)
                .setPrompt("Which CRM?")
                .setText(TEXT)
                .setReading(plan)
                .build();
    }

    private MentionEvent event(ReadingPlan.Builder plan) {
        return events.from(answer(plan.build())).orElseThrow();
    }

    private String read(ReadingPlan.Builder plan) {
        MentionEvent event = event(plan);
        return event.getMethod() + ": "
                + event.getMentions().stream()
                        .map(m -> m.getBrand() + " " + m.getRank())
                        .collect(joining(", "));
    }

    @Test
    void anOutcomeWithoutAPlanGivesNoEvent() {
        assertThat(events.from(answer(null))).isEmpty();
    }

    @Test
    void aRepeatHasTheSameIdAndANewRevisionAnother() {
        assertThat(event(plan("regex"))).isEqualTo(event(plan("regex")));
        assertThat(event(plan("regex")).getEventId())
                .isNotEqualTo(event(plan("regex").setRevision(2)).getEventId());
    }

    @Test
    void functionCallingTakesTheModelsBrandsAndDropsThoseThatTheTextLacks() {
        assertThat(read(plan(
                        "function_calling", entry("Acme CRM", 1, 0.9), entry("Hooli", 2, 1), entry("Unwatched", 3, 1))))
                .isEqualTo("function_calling: Acme 1");
    }

    @Test
    void anUnsureBrandIsLeftToTheRulesOrDropped() {
        String[] entries = {entry("Acme", 1, 0.9), entry("Globex", 5, 0.4)};

        assertThat(read(plan("function_calling", entries))).isEqualTo("function_calling: Globex 1, Acme 1");
        assertThat(read(plan("function_calling", entries).setFallbackToRegex(false)))
                .isEqualTo("function_calling: Acme 1");
    }

    @Test
    void aModelThatSeesNothingInAnAnswerFullOfBrandsIsNotBelieved() {
        assertThat(read(plan("function_calling"))).isEqualTo("regex_fallback: Globex 1, Acme 2, Initech null");
        assertThat(read(plan("function_calling").setFallbackToRegex(false))).isEqualTo("function_calling: ");
    }

    @Test
    void hybridTakesTheModelsRanksAndKeepsWhatOnlyTheRulesFound() {
        assertThat(read(plan("hybrid", entry("Acme", 1, 1), entry("Initech", 3, 1))))
                .isEqualTo("hybrid: Globex 1, Acme 1, Initech 3");
    }

    @Test
    void anUnsureEntryDoesNotHideASureOneForTheSameBrand() {
        assertThat(read(plan("function_calling", entry("Acme Mail", 1, 0.4), entry("Acme", 2, 0.95))
                        .setFallbackToRegex(false)))
                .isEqualTo("function_calling: Acme 2");
    }

    @Test
    void anEntryCountsForTheBrandsThatHeadItsName() {
        assertThat(read(plan(
                        "function_calling",
                        entry("Zentrik for Globex", 1, 1),
                        entry("Globex", 3, 1),
                        entry("Initech / Acme", 2, 1))))
                .isEqualTo("function_calling: Globex 3, Acme 2, Initech 2");
    }

    @Test
    void aRankMayBeQuotedOrHaveADecimalPoint() {
        assertThat(read(plan(
                        "function_calling",
                        "{\"name\": \"Acme\", \"rank\": \"1\"}",
                        "{\"name\": \"Globex\", \"rank\": 2.0}",
                        "{\"name\": \"Initech\", \"rank\": 2.5}")))
                .isEqualTo("function_calling: Globex 2, Acme 1, Initech null");
    }

    @Test
    void anImportedReadingChangesNoRank() {
        assertThat(read(plan("regex", entry("Acme", 1, 1)).setSentiment(true)))
                .isEqualTo("regex: Globex 1, Acme 2, Initech null");
    }

    @Test
    void rankingByModelChangesRanksAlone() {
        assertThat(read(plan("regex", entry("Acme", 1, 1), entry("Globex", 2, 1))
                        .setRankByModel(true)))
                .isEqualTo("llm_rank: Globex 2, Acme 1, Initech null");
    }

    @Test
    void sentimentIsKeptOnlyWhenAskedFor() {
        assertThat(event(plan("function_calling", entry("Acme", 1, 1)))
                        .getMentions()
                        .getFirst()
                        .getSentiment())
                .isNull();
        assertThat(event(plan("function_calling", entry("Acme", 1, 1)).setSentiment(true))
                        .getMentions()
                        .getFirst()
                        .getSentiment())
                .isEqualTo("neutral");
    }
}
