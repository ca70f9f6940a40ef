package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.array;
import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Model;
import io.answerwatcher.simulator.billing.PriceList;
import io.answerwatcher.simulator.market.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Perplexity's {@code POST /v1/agent}. A tier stands in for a model, and always comes with search. */
final class PerplexityAgent implements Dialect {
    @Override
    public Question read(JsonNode body) {
        Question plain = Responses.read(body);
        String tier = body.path("effort").asString(body.path("preset").asString(""));
        JsonNode format = body.at("/response_format/json_schema");
        return new Question(
                plain.model().isEmpty() ? tier : plain.model(),
                plain.prompt(),
                plain.systemPrompt(),
                tier.isEmpty() ? plain.maxSearches() : Question.UNLIMITED,
                format.isObject() ? Shape.ofText(format) : null,
                plain.maxTokens(),
                0,
                body);
    }

    @Override
    public void check(Question question, Model model) {
        JsonNode body = question.body();
        if (body.hasNonNull("model") == PriceList.PERPLEXITY_TIERS.contains(question.model())) {
            throw new Rejection(new Problem.UnknownModel(question.model()));
        }
        Responses.check(question, "function", "web_search", "fetch_url");
        if (body.has("response_format")) {
            Checks.present(body.at("/response_format/json_schema"), "name", "schema");
        }
    }

    @Override
    public JsonNode write(Question question, Reply reply) {
        ArrayNode output = array();
        for (int search = 0; search < reply.queries().size(); search++) {
            ArrayNode results = array();
            reply.foundBy(search).forEach(i -> results.add(result(reply, i)));
            output.add(object(
                    "type", "search_results", "queries", array(reply.queries().get(search)), "results", results));
        }
        String text = reply.marked((_, number) -> "[" + number + "]").text();
        ObjectNode response = Responses.response(question, reply, output, text, array());
        if (reply.ending() == Reply.Ending.REFUSED) {
            JsonNode error = object("code", "refusal", "type", "refusal", "message", "the model declined this request");
            return response.setAll(object("status", "failed", "error", error, "output", array(), "usage", null));
        }
        response.withObject("/usage/cost").put("currency", "USD").put("total_cost", reply.cost());
        response.withObject("/usage/input_tokens_details")
                .put("cache_read_input_tokens", reply.tally().cacheRead())
                .put("cache_creation_input_tokens", reply.tally().cacheWritten());
        if (reply.tally().searches() > 0) {
            response.withObject("/usage/tool_calls_details/search_web")
                    .put("invocation", reply.tally().searches());
        }
        return response;
    }

    private static JsonNode result(Reply reply, int index) {
        Source source = reply.sources().get(index);
        return object("id", index + 1, "url", source.url(), "title", source.title(), "snippet", reply.cited(source));
    }
}
