package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.array;
import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Tally;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The layout of chat completions, which Mistral and the compatible endpoints share. */
final class Chat {
    private Chat() {}

    static Question read(JsonNode body) {
        boolean search = body.path("tools")
                        .valueStream()
                        .anyMatch(tool -> Nodes.type(tool).endsWith("web_search"))
                && !body.path("tool_choice").asString("").equals("none");
        return new Question(
                body.path("model").asString(""),
                Nodes.said(body.path("messages"), "user"),
                Nodes.said(body.path("messages"), "system", "developer"),
                search ? Question.UNLIMITED : 0,
                shape(body),
                body.path("max_tokens")
                        .asLong(body.path("max_completion_tokens").asLong(Question.UNLIMITED)),
                0,
                body);
    }

    static @Nullable Shape shape(JsonNode settings) {
        JsonNode choice = settings.path("tool_choice");
        boolean any = Set.of("any", "required").contains(choice.asString(""));
        JsonNode tool = Nodes.first(
                settings.path("tools"),
                offered -> offered.has("function")
                        && (any || offered.at("/function/name").equals(choice.at("/function/name"))));
        if (!tool.isMissingNode()) {
            return Shape.ofFunction(tool.path("function"), "parameters");
        }
        JsonNode format = settings.at("/response_format/json_schema");
        return format.isObject() ? Shape.ofText(format) : null;
    }

    static void check(JsonNode body, String... toolTypes) {
        Checks.messages(body.path("messages"), "messages", "system", "developer", "user", "assistant", "tool");
        Checks.notStreamed(body);
        for (JsonNode tool : body.path("tools")) {
            Checks.oneOf(tool.path("type"), "tools.type", toolTypes);
            if (Nodes.type(tool).equals("function")) {
                Checks.named(tool.path("function"));
            }
        }
    }

    static void checkSettings(JsonNode settings, double maxTemperature) {
        Checks.upTo(settings, "temperature", maxTemperature);
        Checks.upTo(settings, "top_p", 1);
        Checks.atLeast(settings, "max_tokens", 1);
        if (Nodes.type(settings.path("response_format")).equals("json_schema")) {
            Checks.present(settings.at("/response_format/json_schema"), "name", "schema");
        }
    }

    static ObjectNode completion(Question question, Reply reply, ObjectNode message) {
        String finish = reply.ending() == Reply.Ending.TRUNCATED ? "length" : "stop";
        if (question.function() != null && !reply.text().isEmpty()) {
            JsonNode function = object("name", question.function(), "arguments", reply.text());
            message.put("content", "")
                    .putArray("tool_calls")
                    .add(object("id", reply.id(), "type", "function", "function", function));
            finish = finish.equals("stop") ? "tool_calls" : finish;
        }
        Tally tally = reply.tally();
        ObjectNode usage = object(
                "prompt_tokens", tally.input(), "completion_tokens", tally.output(), "total_tokens", tally.total());
        usage.putObject("prompt_tokens_details").put("cached_tokens", tally.cacheRead());
        JsonNode choice = object("index", 0, "finish_reason", finish, "message", message.put("role", "assistant"));
        return object(
                        "id",
                        reply.id(),
                        "object",
                        "chat.completion",
                        "created",
                        reply.epochSecond(),
                        "model",
                        reply.model())
                .setAll(object("choices", array(choice), "usage", usage));
    }
}
