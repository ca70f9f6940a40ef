package io.answerwatcher.query.providers.wire;

import io.answerwatcher.core.Provider;
import io.answerwatcher.core.config.Tool;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Chat completions, as Mistral, OpenRouter, Ollama and gateways serve them. */
final class ChatApi implements Api {
    @Override
    public String path(Question question) {
        return question.provider() == Provider.MISTRAL ? "/v1/chat/completions" : "/chat/completions";
    }

    @Override
    public ObjectNode request(Question question) {
        boolean mistral = question.provider() == Provider.MISTRAL;
        String limit = mistral || question.sends(Parameter.MAX_TOKENS) ? "max_tokens" : "max_completion_tokens";
        ObjectNode request = Nodes.object().put("model", question.model()).setAll(generation(question, limit));
        ArrayNode messages = request.putArray("messages");
        if (!question.system().isBlank()) {
            messages.addObject().put("role", "system").put("content", question.system());
        }
        messages.addObject().put("role", "user").put("content", question.prompt());
        Fields.tools(
                request,
                question.settings().tools().stream()
                        .map(tool -> tool(tool, question))
                        .toList());
        return question.settings().forcesTool() ? request.put("tool_choice", mistral ? "any" : "required") : request;
    }

    @Override
    public Turn read(JsonNode body, Question question) {
        return ChatReply.read(body);
    }

    static ObjectNode generation(Question question, String limitName) {
        ObjectNode fields = Fields.sampling(question, "top_p", limitName);
        if (question.schema() != null) {
            fields.set(
                    "response_format",
                    Tools.typed("json_schema")
                            .set("json_schema", question.schema().strictIfPossible()));
        }
        return fields;
    }

    static ObjectNode passedThrough(Tool tool) {
        return Tools.isFunction(tool)
                ? Tools.typed(Tools.FUNCTION).set(Tools.FUNCTION, Tools.function(tool))
                : Tools.verbatim(tool);
    }

    /** The format has no search of its own; OpenRouter's is the one in use. */
    private static ObjectNode tool(Tool tool, Question question) {
        if (!tool.isWebSearch()) {
            return passedThrough(tool);
        }
        ObjectNode options = Tools.options(tool);
        ObjectNode parameters = Tools.located(
                options.path("parameters") instanceof ObjectNode nested ? nested : options, question.country());
        ObjectNode search = Tools.typed("openrouter:web_search");
        return parameters.isEmpty() ? search : search.set("parameters", parameters);
    }
}
