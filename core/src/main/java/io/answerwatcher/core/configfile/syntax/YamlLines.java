package io.answerwatcher.core.configfile.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** A YAML text by line, for what the parser does not check and for what it does not explain. */
final class YamlLines {
    /** The parser's time grows with the square of a line's length. */
    private static final int MAX_LINE_LENGTH = 100_000;

    private static final char NO_BREAK_SPACE = 0xA0;
    /** The indentation, and the gap after a dash and after a key. */
    private static final Pattern LAYOUT = Pattern.compile("\\h*+(?:-\\h++)?(?:\\w++:\\h++)?");

    private static final Pattern HASH_THEN_TEXT = Pattern.compile(" *#[^\\s#]");

    private final List<String> lines;

    YamlLines(String text) {
        lines = text.lines().map(YamlLines::withPlainSpaces).toList();
        for (int i = 0; i < lines.size(); i++) {
            check(lines.get(i), i + 1);
        }
    }

    /** Text that was copied from a web page is often laid out with no-break spaces. */
    private static String withPlainSpaces(String line) {
        if (line.indexOf(NO_BREAK_SPACE) < 0) {
            return line;
        }
        Matcher layout = LAYOUT.matcher(line);
        return layout.lookingAt() ? layout.group().replace(NO_BREAK_SPACE, ' ') + line.substring(layout.end()) : line;
    }

    private static void check(String line, int number) {
        if (line.length() > MAX_LINE_LENGTH) {
            String message =
                    String.format(Locale.ROOT, "The line is over the limit of %,d characters.", MAX_LINE_LENGTH);
            throw new SyntaxException(number, message, "Break it into several lines.");
        }
        line.codePoints().filter(c -> !StreamReader.isPrintable(c)).findFirst().ifPresent(c -> {
            String name = c == 0 ? "a NUL character" : "the control character U+%04X".formatted(c);
            throw new SyntaxException(number, "The line holds " + name + ".", "Remove it; a config is plain text.");
        });
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    boolean hashFollows(Mark end) {
        String line = at(end.getLine());
        return end.getColumn() < line.length()
                && HASH_THEN_TEXT
                        .matcher(line)
                        .region(end.getColumn(), line.length())
                        .lookingAt();
    }

    /** The parser's own message quotes the line, which may hold a key, so only its diagnosis is kept. */
    SyntaxException explain(MarkedYamlEngineException failure) {
        String context = Objects.requireNonNullElse(failure.getContext(), "");
        String problem = Objects.requireNonNullElse(failure.getProblem(), "unreadable");
        // The parser notices a missing quote, bracket or colon only further down.
        boolean unfinished =
                context.contains("quoted scalar") || context.contains("flow") || context.contains("simple key");
        Mark mark = failure.getContextMark()
                .filter(_ -> unfinished)
                .or(failure::getProblemMark)
                .orElseThrow();
        int index = Math.min(mark.getLine(), lines.size() - 1);
        String message = "This is not valid YAML: " + (context.isEmpty() ? "" : context + ", ") + problem + ".";
        return new SyntaxException(index + 1, message, remedy(at(index), context, problem));
    }

    private static String remedy(String line, String context, String problem) {
        if (line.substring(0, line.length() - line.stripLeading().length()).contains("\t") || problem.contains("TAB")) {
            return "Indent with spaces, not tabs.";
        }
        if (line.startsWith("```")) {
            return "Remove the Markdown code fence.";
        }
        if (context.contains("quoted scalar")) {
            return problem.contains("escape")
                    ? "Put text that has backslashes in single quotes."
                    : "Close the quote that opens on this line.";
        }
        if (context.contains("flow")) {
            return "Close the bracket that opens on this line, and put commas between its items.";
        }
        return "Check the indentation, and put quotes around a value that holds ': ' or starts with a symbol.";
    }

    private String at(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index) : "";
    }
}
