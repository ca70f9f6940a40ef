package io.answerwatcher.cli.output;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes file names from outside text, each different from all the earlier ones even where case is ignored. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9._-]");
    private static final int LONGEST = 200;

    private final Map<String, Integer> used = new HashMap<>();

    static String safe(String text) {
        String name = UNSAFE.matcher(text).replaceAll("_");
        return name.substring(0, Math.min(name.length(), LONGEST));
    }

    /** The first use of a name gets it plain; later ones end in {@code ~2}, {@code ~3} and so on. */
    String next(String wanted) {
        String name = safe(wanted);
        int use = used.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
        return name + (use == 1 ? "" : "~" + use) + ".json";
    }
}
