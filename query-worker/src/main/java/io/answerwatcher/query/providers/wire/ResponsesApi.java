package io.answerwatcher.query.providers.wire;

import io.answerwatcher.core.Provider;
import io.answerwatcher.core.config.Tool;
import io.answerwatcher.core.models.Quirk;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenAI's Responses API, which xAI and Perplexity's Agent API follow. */
final class ResponsesApi implements Api {
    @Override
    public String path(Question question) {
        return question.provider() == Provider.PERPLEXITY ? "/v1/agent" : "/responses";
    }

    @Override
    public ObjectNode request(Question question) {
        ObjectNode request = Nodes.object()
                .put(question.has(Quirk.TIER) ? "preset" : "model", question.model())
                .put("input", question.prompt())
                .put("store", false)
                .setAll(Fields.sampling(question, "top_p", "max_output_tokens"));
        Fields.system(request, "instructions", question);

        List<Tool> tools = new ArrayList<>(question.settings().tools());
        if (question.has(Quirk.TIER)
                && !question.country().isEmpty()
                && !question.settings().offersSearch()) {
            // A tier brings its own search, but only an explicit tool can carry a location.
            tools.add(new Tool(Tool.WEB_SEARCH, "{}"));
        }
        if (question.settings().forcesTool()) {
            force(request, question);
        }
        ReplyShape shape = question.schema();
        if (shape != null && question.has(Quirk.SCHEMA_BY_FUNCTION)) {
            tools.add(shape.asFunction());
            request.set("tool_choice", Tools.typed(Tools.FUNCTION).put("name", shape.name()));
        } else if (shape != null && question.provider() == Provider.PERPLEXITY) {
            request.set("response_format", Tools.typed("json_schema").set("json_schema", shape.asWritten()));
        } else if (shape != null) {
            request.putObject("text").set("format", Tools.typed("json_schema").setAll(shape.strictIfPossible()));
        }
        Fields.tools(request, tools.stream().map(tool -> tool(tool, question)).toList());
        return request;
    }

    @Override
    public Turn read(JsonNode body, Question question) {
        return ResponsesReply.read(body);
    }

    private static void force(ObjectNode request, Question question) {
        boolean byName = switch (question.provider()) {
            case OPENAI -> question.onlyToolIsSearch();
            case PERPLEXITY -> true;
            default -> false;
        };
        if (byName) {
            request.set("tool_choice", Tools.typed(Tool.WEB_SEARCH));
        } else {
            request.put("tool_choice", "required");
        }
    }

    private static ObjectNode tool(Tool tool, Question question) {
        if (Tools.isFunction(tool)) {
            ObjectNode function = Tools.typed(Tools.FUNCTION);
            // OpenAI takes a function as strict unless told otherwise, and few hand-written schemas are.
            return (question.provider() == Provider.OPENAI ? function.put("strict", false) : function)
                    .setAll(Tools.function(tool));
        }
        ObjectNode entry = Tools.verbatim(tool);
        if (!tool.isWebSearch()) {
            return entry;
        }
        return switch (question.provider()) {
            case OPENAI -> Tools.located(entry, question.country());
            case PERPLEXITY -> Tools.located(entry, question.country(), Nodes.object());
            default -> entry;
        };
    }
}
