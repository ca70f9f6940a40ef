package io.answerwatcher.system.data;

import io.answerwatcher.core.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes lines for {@code import answers}. */
final class Lines {
    static final String RANKED = "Try these:\n\n1. **Zorvane** - big.\n2. **Quillfern** - simple.\n";

    private Lines() {}

    /** An answer to the intent q1, with some fields replaced: a name, its value, and so on. */
    static String line(Object... changes) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of(
                "intent_id", "q1",
                "model_provider", "chatgpt",
                "model_name", "web",
                "timestamp_utc", "2026-08-04T09:30:00Z",
                "text", RANKED));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put((String) changes[i], changes[i + 1]);
        }
        return Json.MAPPER.writeValueAsString(fields) + "\n";
    }
}
