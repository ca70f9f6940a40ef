package io.answerwatcher.query.providers.wire;

import static io.answerwatcher.query.providers.wire.Nodes.count;
import static io.answerwatcher.query.providers.wire.Nodes.ofType;
import static io.answerwatcher.query.providers.wire.Nodes.text;

import io.answerwatcher.core.config.Tool;
import io.answerwatcher.schemas.CallUsage;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Mistral's Conversations API, the only one of its APIs that can search. */
final class ConversationsApi implements Api {
    @Override
    public String path(Question question) {
        return "/v1/conversations";
    }

    @Override
    public ObjectNode request(Question question) {
        ObjectNode request = Nodes.object()
                .put("model", question.model())
                .put("inputs", question.prompt())
                .put("store", false);
        Fields.system(request, "instructions", question);
        Fields.tools(
                request,
                question.settings().tools().stream().map(ChatApi::passedThrough).toList());
        ObjectNode generation = ChatApi.generation(question, "max_tokens");
        return generation.isEmpty() ? request : request.set("completion_args", generation);
    }

    @Override
    public Turn read(JsonNode body, Question question) {
        JsonNode outputs = body.path("outputs");
        List<JsonNode> messages = ofType(outputs, "message.output");
        List<JsonNode> searches = ofType(outputs, "tool.execution").stream()
                .filter(execution -> text(execution.path("name")).startsWith(Tool.WEB_SEARCH))
                .toList();
        return new Turn(
                finish(body, question.settings().maxTokens()),
                messages.isEmpty() ? "" : text(messages.getLast().path("model")),
                messages.stream()
                        .map(message -> Nodes.content(message.path("content")))
                        .collect(Collectors.joining()),
                Nodes.arguments(ofType(outputs, "function.call"), "/arguments"),
                messages.stream()
                        .flatMap(message -> ofType(message.path("content"), "tool_reference").stream())
                        .map(Nodes::source)
                        .toList(),
                searches.stream()
                        .map(search -> Nodes.query(search.path("arguments")))
                        .toList(),
                usage(body.path("usage"), searches.size()));
    }

    /** The API gives no finish reason, so an answer that used its whole limit is taken to be cut short. */
    private static Finish finish(JsonNode body, @Nullable Integer limit) {
        if (!body.path("outputs").isArray()) {
            return Finish.ofAnswerless(body);
        }
        return limit != null && count(body.at("/usage/completion_tokens")) >= limit
                ? new Finish.CutShort("max_tokens")
                : new Finish.Complete();
    }

    private static @Nullable CallUsage usage(JsonNode usage, int searchesSeen) {
        if (usage.isEmpty()) {
            return null;
        }
        JsonNode connectors = usage.path("connectors");
        long searches = connectors.isObject()
                ? count(connectors.path("web_search")) + count(connectors.path("web_search_premium"))
                : searchesSeen;
        return new CallUsage(
                count(usage.path("prompt_tokens")) + count(usage.path("connector_tokens")),
                count(usage.at("/prompt_tokens_details/cached_tokens")),
                0L,
                count(usage.path("completion_tokens")),
                0L,
                (int) searches,
                null);
    }
}
