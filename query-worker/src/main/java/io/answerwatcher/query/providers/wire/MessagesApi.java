package io.answerwatcher.query.providers.wire;

import static io.answerwatcher.query.providers.wire.Nodes.count;
import static io.answerwatcher.query.providers.wire.Nodes.items;
import static io.answerwatcher.query.providers.wire.Nodes.ofType;
import static io.answerwatcher.query.providers.wire.Nodes.text;

import io.answerwatcher.core.config.Tool;
import io.answerwatcher.core.models.Quirk;
import io.answerwatcher.schemas.CallUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Anthropic's Messages API. */
final class MessagesApi implements Api {
    /** Without a limit, one question can search its way to hundreds of thousands of input tokens. */
    private static final int DEFAULT_MAX_SEARCHES = 5;

    @Override
    public String path(Question question) {
        return "/v1/messages";
    }

    @Override
    public ObjectNode request(Question question) {
        ObjectNode request =
                Nodes.object().put("model", question.model()).setAll(Fields.sampling(question, "top_p", "max_tokens"));
        Fields.system(request, "system", question);
        request.putArray("messages").addObject().put("role", "user").put("content", question.prompt());

        List<Tool> tools = new ArrayList<>(question.settings().tools());
        if (question.settings().forcesTool()) {
            request.set("tool_choice", question.onlyToolIsSearch() ? choice(Tool.WEB_SEARCH) : Tools.typed("any"));
        }
        ReplyShape shape = question.schema();
        if (shape != null) {
            Optional<ObjectNode> closed = shape.closed().filter(_ -> !question.has(Quirk.SCHEMA_BY_FUNCTION));
            if (closed.isPresent()) {
                request.putObject("output_config")
                        .set("format", Tools.typed("json_schema").set("schema", closed.get()));
            } else {
                // Schema output has no lenient mode here, while a function's input may have any schema.
                tools.add(shape.asFunction());
                if (question.has(Quirk.NO_FORCED_TOOL)) {
                    String order = "Give your reply only by calling the tool " + shape.name() + ".";
                    request.put("system", (question.system() + "\n\n" + order).strip());
                } else {
                    request.set("tool_choice", tools.size() == 1 ? choice(shape.name()) : Tools.typed("any"));
                }
            }
        }
        Fields.tools(request, tools.stream().map(tool -> tool(tool, question)).toList());
        return request;
    }

    private static ObjectNode choice(String name) {
        return Tools.typed("tool").put("name", name);
    }

    private static ObjectNode tool(Tool tool, Question question) {
        if (tool.isWebSearch()) {
            return Tools.typed("web_search_20250305")
                    .put("name", Tool.WEB_SEARCH)
                    .put("max_uses", DEFAULT_MAX_SEARCHES)
                    .setAll(Tools.located(Tools.options(tool), question.country()));
        }
        if (!Tools.isFunction(tool)) {
            return Tools.verbatim(tool);
        }
        ObjectNode function = Tools.function(tool);
        JsonNode parameters = function.remove("parameters");
        function.putIfAbsent("input_schema", parameters == null ? Tools.typed("object") : parameters);
        return function;
    }

    @Override
    public Turn read(JsonNode body, Question question) {
        JsonNode content = body.path("content");
        List<JsonNode> texts = ofType(content, "text");
        return new Turn(
                finish(body),
                text(body.path("model")),
                Nodes.joined(texts, "text"),
                Nodes.arguments(ofType(content, "tool_use"), "/input"),
                texts.stream()
                        .flatMap(block -> items(block.path("citations")))
                        .map(Nodes::source)
                        .toList(),
                ofType(content, "server_tool_use").stream()
                        .filter(use -> text(use.path("name")).equals(Tool.WEB_SEARCH))
                        .map(use -> Nodes.query(use.path("input")))
                        .toList(),
                usage(body.path("usage")));
    }

    private static Finish finish(JsonNode body) {
        if (!body.path("content").isArray()) {
            return Finish.ofAnswerless(body);
        }
        String reason = text(body.path("stop_reason"));
        return switch (reason) {
            case "max_tokens", "model_context_window_exceeded" -> new Finish.CutShort(reason);
            case "refusal" ->
                new Finish.Refused(Nodes.firstText(body.at("/stop_details/explanation"), body.path("stop_reason")));
            case "pause_turn" -> new Finish.Paused(body.path("content"));
            default -> new Finish.Complete();
        };
    }

    private static @Nullable CallUsage usage(JsonNode usage) {
        if (usage.isEmpty()) {
            return null;
        }
        long read = count(usage.path("cache_read_input_tokens"));
        long written = count(usage.path("cache_creation_input_tokens"));
        return new CallUsage(
                count(usage.path("input_tokens")) + read + written,
                read,
                written,
                count(usage.path("output_tokens")),
                count(usage.at("/output_tokens_details/thinking_tokens")),
                (int) count(usage.at("/server_tool_use/web_search_requests")),
                null);
    }
}
