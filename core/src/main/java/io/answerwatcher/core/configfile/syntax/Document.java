package io.answerwatcher.core.configfile.syntax;

import java.util.List;

/**
 * A parsed YAML or JSON text.
 *
 * @param duplicates keys that appear again in their mapping, where the first one stands
 */
public record Document(Node root, List<DuplicateKey> duplicates) {
    /** A key's second appearance. */
    public record DuplicateKey(String key, int line, int firstLine) {}

    /** Throws a {@link SyntaxException} when the text is neither JSON nor YAML, or is beyond a limit. */
    public static Document parse(String text) {
        String start = text.stripLeading();
        if (!start.startsWith("{") && !start.startsWith("//")) {
            return YamlSyntax.parse(text);
        }
        try {
            return JsonSyntax.parse(text);
        } catch (SyntaxException notJson) {
            if (start.substring(1).stripLeading().startsWith("\"") || start.startsWith("//")) {
                throw notJson;
            }
            return YamlSyntax.parse(text);
        }
    }
}
