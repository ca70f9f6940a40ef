package io.answerwatcher.query.providers.wire;

import io.answerwatcher.core.config.Tool;
import tools.jackson.databind.node.ObjectNode;

/** The parts of a tool entry that the APIs share. */
final class Tools {
    static final String FUNCTION = "function";

    private Tools() {}

    static boolean isFunction(Tool tool) {
        return tool.type().equals(FUNCTION);
    }

    static ObjectNode options(Tool tool) {
        return Nodes.object(tool.optionsJson());
    }

    static ObjectNode typed(String type) {
        return Nodes.object().put("type", type);
    }

    /** The entry as the user wrote it. */
    static ObjectNode verbatim(Tool tool) {
        return typed(tool.type()).setAll(options(tool));
    }

    /** A function's name, description and parameters, whether they were written flat or nested. */
    static ObjectNode function(Tool tool) {
        ObjectNode options = options(tool);
        return options.path(FUNCTION) instanceof ObjectNode nested ? nested : options;
    }

    /** The intent's country wins over a location in the tool's options, unless they agree. */
    static ObjectNode located(ObjectNode options, String country, ObjectNode location) {
        if (!country.isEmpty() && !country.equalsIgnoreCase(Nodes.text(options.at("/user_location/country")))) {
            options.set("user_location", location.put("country", country));
        }
        return options;
    }

    static ObjectNode located(ObjectNode options, String country) {
        return located(options, country, typed("approximate"));
    }
}
