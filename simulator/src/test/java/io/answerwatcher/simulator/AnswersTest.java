package io.answerwatcher.simulator;

import static io.answerwatcher.simulator.Client.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.simulator.Client.Api;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class AnswersTest extends SimulatorFixture {
    @ParameterizedTest
    @EnumSource
    void everyApiAnswersAboutTheMarket(Api api) {
        String text = json(client.ask(api)).at(api.textAt).asString();

        assertThat(text)
                .hasSizeBetween(1_500, 4_000)
                .containsSubsequence(lastCall().options());
        assertThat(lastCall().prompt()).isEqualTo("Best CRM?");
        assertThat(lastCall().billed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "OPENAI, /tool_usage/web_search/num_requests, utm_source=openai",
        "ANTHROPIC, /usage/server_tool_use/web_search_requests, web_search_result_location",
        "CONVERSATIONS, /usage/connectors/web_search, tool_reference",
        "XAI, /usage/server_side_tool_usage_details/web_search_calls, [[1]](https://",
        "PERPLEXITY, /usage/tool_calls_details/search_web/invocation, .[1]",
        "COMPATIBLE, /usage/server_tool_use_details/web_search_requests, url_citation"
    })
    void searchesAreCountedAndCitedInTheProvidersWay(Api api, String countAt, String sign) {
        simulator.script(_ -> Behaviour.answer().searches(2));

        var response = client.search(api);

        assertThat(json(response).at(countAt).asInt()).isEqualTo(2);
        assertThat(response.body()).contains(sign, ".example/");
    }

    @Test
    void geminiCitesThroughRedirectsWithByteOffsets() {
        JsonNode reply = json(client.search(Api.GEMINI));

        byte[] text = reply.at(Api.GEMINI.textAt).asString().getBytes(UTF_8);
        JsonNode grounding = reply.at("/candidates/0/groundingMetadata");
        assertThat(grounding.at("/groundingChunks/0/web/uri").asString()).contains("grounding-api-redirect");
        assertThat(grounding.at("/groundingChunks/0/web/title").asString()).endsWith(".example");
        assertThat(grounding.findValues("segment")).isNotEmpty().allSatisfy(segment -> {
            int start = segment.path("startIndex").asInt();
            assertThat(new String(text, start, segment.path("endIndex").asInt() - start, UTF_8))
                    .isEqualTo(segment.path("text").asString());
        });
    }

    @Test
    void anthropicsCitedBlocksJoinToTheUncitedAnswer() {
        String plain = json(client.ask(Api.ANTHROPIC)).at(Api.ANTHROPIC.textAt).asString();
        simulator.reset();

        JsonNode blocks = json(client.search(Api.ANTHROPIC)).path("content");

        assertThat(blocks.valueStream()
                        .map(block -> block.path("text").asString(""))
                        .collect(Collectors.joining()))
                .isEqualTo(plain);
    }

    @Test
    void aPausedTurnEndsWhenItIsSentBack() {
        simulator.script(_ -> Behaviour.pausedTurn());
        JsonNode paused = json(client.search(Api.ANTHROPIC));

        JsonNode resumed = json(client.ask(
                Api.ANTHROPIC,
                "'messages':[{'role':'user','content':'Best CRM?'},{'role':'assistant','content':"
                        + paused.path("content") + "}]"));

        assertThat(paused.path("stop_reason").asString()).isEqualTo("pause_turn");
        assertThat(resumed.path("stop_reason").asString()).isEqualTo("end_turn");
        assertThat(simulator.stats().billedCalls()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "OPENAI, max_output_tokens, refusal",
        "ANTHROPIC, max_tokens, refusal",
        "GEMINI, MAX_TOKENS, SAFETY",
        "MISTRAL, length, stop",
        "XAI, incomplete, refusal",
        "PERPLEXITY, incomplete, failed",
        "COMPATIBLE, length, I can't help with that request."
    })
    void truncationsAndRefusalsAreMarked(Api api, String truncated, String refused) {
        simulator.script(request -> request.timesSeen() == 0 ? Behaviour.truncated() : Behaviour.refusal());

        assertThat(client.ask(api).body()).contains('"' + truncated + '"');
        assertThat(client.ask(api).body()).contains('"' + refused + '"');
    }

    @Test
    void aLowTokenLimitIsUsedUpByReasoning() {
        JsonNode reply = json(client.ask(Api.OPENAI, "'model':'gpt-6-luna','max_output_tokens':16"));

        assertThat(reply.path("status").asString()).isEqualTo("incomplete");
        assertThat(reply.path("output").findValuesAsString("type")).containsExactly("reasoning");
        assertThat(lastCall().outputTokens()).isEqualTo(16);
    }

    @Test
    void scriptedTextGoesOutUnchangedWithItsCitations() {
        simulator.script(_ -> Behaviour.say("Try Acme.").searches(1).citing("https://acme.example/a"));

        JsonNode part = json(client.search(Api.OPENAI)).at("/output/1/content/0");

        assertThat(part.path("text").asString()).isEqualTo("Try Acme.");
        assertThat(part.at("/annotations/0/url").asString()).isEqualTo("https://acme.example/a?utm_source=openai");
    }
}
