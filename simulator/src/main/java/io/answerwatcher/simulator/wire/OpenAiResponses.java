package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.array;
import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Model;
import io.answerwatcher.simulator.billing.Model.Trait;
import io.answerwatcher.simulator.market.Source;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenAI's {@code POST /v1/responses}. */
final class OpenAiResponses implements Dialect {
    private static final Set<String> FIELDS = Checks.words("""
            model input instructions max_output_tokens max_tool_calls store stream temperature top_p top_logprobs tools
            tool_choice parallel_tool_calls text reasoning include metadata user safety_identifier service_tier
            truncation background previous_response_id prompt_cache_key prompt_cache_retention""");
    private static final Set<String> SEARCH_FIELDS = Checks.words(
            "type user_location search_context_size filters external_web_access search_content_types return_token_budget");

    @Override
    public Question read(JsonNode body) {
        return Responses.read(body);
    }

    @Override
    public void check(Question question, Model model) {
        JsonNode body = question.body();
        Checks.onlyKnown(body, FIELDS);
        Responses.check(question, "function", "web_search", "web_search_preview", "code_interpreter", "file_search");
        Checks.atLeast(body, "max_output_tokens", 16);
        boolean reasoningOff = body.at("/reasoning/effort").asString("").equals("none");
        boolean noSampling =
                model.has(Trait.NO_SAMPLING) || (model.has(Trait.SAMPLING_WITHOUT_REASONING) && !reasoningOff);
        Checks.unsupportedIf(noSampling && body.hasNonNull("temperature"), "temperature");
        Checks.unsupportedIf(noSampling && body.hasNonNull("top_p"), "top_p");
        Checks.unsupportedIf(
                !model.has(Trait.REASONS) && body.path("reasoning").hasNonNull("effort"), "reasoning.effort");
        if (body.at("/text/format/strict").asBoolean(false)) {
            Checks.strict(body.at("/text/format/schema"));
        }
        body.path("tools").forEach(OpenAiResponses::checkTool);
    }

    private static void checkTool(JsonNode tool) {
        if (tool.path("strict").asBoolean(false)) {
            Checks.strict(tool.path("parameters"));
        }
        if (Nodes.type(tool).startsWith("web_search")) {
            Checks.onlyKnown(tool, SEARCH_FIELDS);
        }
        if (tool.hasNonNull("user_location")) {
            Checks.oneOf(tool.at("/user_location/type"), "user_location.type", "approximate");
        }
    }

    @Override
    public JsonNode write(Question question, Reply reply) {
        boolean withSources = question.body()
                .path("include")
                .valueStream()
                .anyMatch(item -> item.asString("").equals("web_search_call.action.sources"));
        ArrayNode output = Responses.thinking(reply);
        for (int i = 0; i < reply.queries().size(); i++) {
            String query = reply.queries().get(i);
            output.add(Responses.searchCall(
                    reply, i, object("type", "search", "queries", array(query), "query", query), withSources));
        }
        Reply.Marked marked = reply.marked((source, _) -> " ([" + source.domain() + "](" + tracked(source) + "))");
        ArrayNode annotations = array();
        marked.sources().forEach(mark -> annotations.add(Responses.citation(mark, tracked(mark), mark.title())));

        ObjectNode response = Responses.response(question, reply, output, marked.text(), annotations);
        response.withObject("/usage/input_tokens_details")
                .put("cache_write_tokens", reply.tally().cacheWritten());
        response.withObject("/tool_usage/web_search")
                .put("num_requests", reply.tally().searches());
        return response;
    }

    private static String tracked(Source source) {
        return source.url() + (source.url().contains("?") ? "&" : "?") + "utm_source=openai";
    }
}
