package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.array;
import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Model;
import io.answerwatcher.simulator.billing.Model.Trait;
import io.answerwatcher.simulator.market.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** xAI's {@code POST /v1/responses}. */
final class XaiResponses implements Dialect {
    @Override
    public Question read(JsonNode body) {
        return Responses.read(body);
    }

    @Override
    public void check(Question question, Model model) {
        JsonNode body = question.body();
        if (body.has("search_parameters")) {
            throw new Rejection(new Problem.Failure(410, "gone", "Live Search is retired. Use the web_search tool."));
        }
        Responses.check(question, "function", "web_search", "x_search", "code_interpreter");
        boolean reasoningOff = body.at("/reasoning/effort").asString("").equals("none");
        Checks.unsupportedIf(reasoningOff && model.has(Trait.NO_ZERO_EFFORT), "reasoning.effort");
    }

    @Override
    public JsonNode write(Question question, Reply reply) {
        ArrayNode output = Responses.thinking(reply);
        for (int i = 0; i < reply.queries().size(); i++) {
            output.add(Responses.searchCall(
                    reply, i, object("type", "search", "query", reply.queries().get(i)), true));
        }
        Reply.Marked marked = reply.marked((source, number) -> "[[" + number + "]](" + source.url() + ")");
        ArrayNode annotations = array();
        for (Source mark : marked.sources()) {
            annotations.add(Responses.citation(mark, mark.url(), Integer.toString(annotations.size() + 1)));
        }
        ObjectNode response = Responses.response(question, reply, output, marked.text(), annotations);
        response.withObject("/usage")
                .put("num_sources_used", 0)
                .put("cost_in_usd_ticks", reply.cost().movePointRight(10).longValueExact())
                .putObject("server_side_tool_usage_details")
                .put("web_search_calls", reply.tally().searches())
                .put("x_search_calls", 0);
        return response;
    }
}
