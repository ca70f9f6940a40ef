package io.answerwatcher.core.configfile;

import java.text.Normalizer;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Deals with what keyboards, web pages and editors do to text that the writer can't see. */
final class TypedText {
    private static final char NO_BREAK_SPACE = 0xA0;
    /** A byte with no character, UTF-8 that was read as Windows-1252, or more accents and symbols than a word has. */
    private static final Pattern GARBLED = Pattern.compile("\\x{FFFD}|Ã[\\xA1-\\xBF]|â€|[\\xA1-\\xFFŠšŒœŽžŸ]{4}|ƒ.ƒ");

    private TypedText() {}

    /** Makes text that looks the same be the same, so that saving a config again never starts a new series. */
    static String tidy(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC)
                .replace(NO_BREAK_SPACE, ' ');
    }

    static OptionalInt firstGarbledLine(String text) {
        Matcher garbled = GARBLED.matcher(text);
        return text.chars().anyMatch(c -> c > NO_BREAK_SPACE) && garbled.find()
                ? OptionalInt.of((int) text.substring(0, garbled.end()).lines().count())
                : OptionalInt.empty();
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
