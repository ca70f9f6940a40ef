package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.array;
import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Tally;
import io.answerwatcher.simulator.market.Source;
import io.answerwatcher.simulator.wire.Reply.Ending;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The layout of OpenAI's Responses API, which xAI and Perplexity follow. */
final class Responses {
    private Responses() {}

    static Question read(JsonNode body) {
        JsonNode input = body.path("input");
        String instructions = body.path("instructions").asString(Nodes.said(input, "system", "developer"));
        boolean search = body.path("tools")
                        .valueStream()
                        .anyMatch(tool -> Nodes.type(tool).contains("_search"))
                && !body.path("tool_choice").asString("").equals("none");
        return new Question(
                body.path("model").asString(""),
                input.isArray() ? Nodes.said(input, "user") : input.asString(""),
                instructions,
                search ? Question.UNLIMITED : 0,
                shape(body),
                body.path("max_output_tokens").asLong(Question.UNLIMITED),
                0,
                body);
    }

    private static @Nullable Shape shape(JsonNode body) {
        JsonNode choice = body.path("tool_choice");
        boolean any = choice.asString("").equals("required");
        JsonNode function = Nodes.first(
                body.path("tools"),
                tool -> Nodes.type(tool).equals("function")
                        && (any || tool.path("name").equals(choice.path("name"))));
        if (!function.isMissingNode()) {
            return Shape.ofFunction(function, "parameters");
        }
        JsonNode format = body.at("/text/format");
        return Nodes.type(format).equals("json_schema") ? Shape.ofText(format) : null;
    }

    static void check(Question question, String... toolTypes) {
        JsonNode body = question.body();
        Checks.present(body, "input");
        if (!body.path("input").isString()) {
            Checks.messages(body.path("input"), "input", "user", "assistant", "system", "developer");
        }
        Checks.notStreamed(body);
        Checks.upTo(body, "temperature", 2);
        Checks.upTo(body, "top_p", 1);
        Checks.atLeast(body, "max_output_tokens", 1);
        Checks.typed(body, "tools", JsonNode::isArray, "a list");
        for (JsonNode tool : body.path("tools")) {
            Checks.oneOf(tool.path("type"), "tools.type", toolTypes);
            if (Nodes.type(tool).equals("function")) {
                Checks.named(tool);
            }
        }
        JsonNode choice = body.path("tool_choice");
        if (choice.isString()) {
            Checks.oneOf(choice, "tool_choice", "auto", "none", "required");
        }
        if (choice.isObject() || choice.asString("").equals("required")) {
            boolean offered = Nodes.type(choice).equals("function")
                    ? question.function() != null
                    : !body.path("tools").isEmpty();
            Checks.require(offered, "tool_choice", "The tool that 'tool_choice' asks for is not in 'tools'.");
        }
        if (Nodes.type(body.at("/text/format")).equals("json_schema")) {
            Checks.present(body.at("/text/format"), "name", "schema");
            Checks.named(body.at("/text/format"));
        }
    }

    /** The items that come before the message in a reasoning model's output. */
    static ArrayNode thinking(Reply reply) {
        return reply.tally().reasoning() == 0
                ? array()
                : array(object("id", "rs_" + reply.id(), "type", "reasoning", "summary", array()));
    }

    static JsonNode searchCall(Reply reply, int search, ObjectNode action, boolean withSources) {
        if (withSources) {
            ArrayNode sources = action.putArray("sources");
            reply.foundBy(search)
                    .forEach(i -> sources.add(
                            object("type", "url", "url", reply.sources().get(i).url())));
        }
        return object(
                "id",
                "ws_" + reply.id() + "_" + search,
                "type",
                "web_search_call",
                "status",
                "completed",
                "action",
                action);
    }

    static JsonNode citation(Source mark, String url, String title) {
        return object(
                "type",
                "url_citation",
                "url",
                url,
                "title",
                title,
                "start_index",
                mark.start(),
                "end_index",
                mark.end());
    }

    /** Ends {@code output} with the message or function call, and wraps it. */
    static ObjectNode response(Question question, Reply reply, ArrayNode output, String text, ArrayNode annotations) {
        boolean cut = reply.ending() == Ending.TRUNCATED;
        String status = cut ? "incomplete" : "completed";
        if (reply.ending() == Ending.REFUSED) {
            output.add(message(reply, status, object("type", "refusal", "refusal", Reply.REFUSAL)));
        } else if (!text.isEmpty() && question.function() != null) {
            output.add(object("type", "function_call", "status", status, "call_id", "call_" + reply.id())
                    .put("name", question.function())
                    .put("arguments", text));
        } else if (!text.isEmpty()) {
            output.add(message(reply, status, object("type", "output_text", "annotations", annotations, "text", text)));
        }
        ObjectNode response =
                object("id", "resp_" + reply.id(), "object", "response", "created_at", reply.epochSecond());
        response.put("status", status).put("model", reply.model()).putNull("error");
        response.setAll(object("incomplete_details", cut ? object("reason", "max_output_tokens") : null));
        return response.setAll(object("output", output, "usage", usage(reply.tally())));
    }

    private static JsonNode message(Reply reply, String status, JsonNode part) {
        return object(
                "id",
                "msg_" + reply.id(),
                "type",
                "message",
                "role",
                "assistant",
                "status",
                status,
                "content",
                array(part));
    }

    private static JsonNode usage(Tally tally) {
        ObjectNode usage =
                object("input_tokens", tally.input(), "output_tokens", tally.output(), "total_tokens", tally.total());
        usage.putObject("input_tokens_details").put("cached_tokens", tally.cacheRead());
        usage.putObject("output_tokens_details").put("reasoning_tokens", tally.reasoning());
        return usage;
    }
}
