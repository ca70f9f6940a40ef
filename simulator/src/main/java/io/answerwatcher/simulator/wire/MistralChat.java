package io.answerwatcher.simulator.wire;

import static io.answerwatcher.simulator.wire.Nodes.object;

import io.answerwatcher.simulator.billing.Model;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Mistral's {@code POST /v1/chat/completions}, which has no search, and no way to mark a refusal. */
final class MistralChat implements Dialect {
    static final double MAX_TEMPERATURE = 1.5;

    private static final Set<String> FIELDS = Checks.words("""
            model messages max_tokens temperature top_p stream stop random_seed response_format tools tool_choice n
            presence_penalty frequency_penalty parallel_tool_calls prediction prompt_mode reasoning_effort safe_prompt
            metadata""");

    @Override
    public Question read(JsonNode body) {
        return Chat.read(body);
    }

    @Override
    public void check(Question question, Model model) {
        JsonNode body = question.body();
        Checks.onlyKnown(body, FIELDS);
        Chat.check(body, "function");
        Chat.checkSettings(body, MAX_TEMPERATURE);
        if (body.hasNonNull("reasoning_effort")) {
            Checks.oneOf(body.path("reasoning_effort"), "reasoning_effort", "none", "high");
        }
    }

    @Override
    public JsonNode write(Question question, Reply reply) {
        return Chat.completion(question, reply, object("content", text(reply), "tool_calls", null));
    }

    static String text(Reply reply) {
        return reply.ending() == Reply.Ending.REFUSED ? Reply.REFUSAL : reply.text();
    }
}
