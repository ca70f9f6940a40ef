package io.answerwatcher.core;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Honours {@code HTTPS_PROXY} and {@code NO_PROXY}, as most tools do and Java by itself does not. */
public final class HttpsProxy {
    private static final Pattern ADDRESS =
            Pattern.compile("(?:https?://)?(?:[^/]*@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?/?");
    private static final String LOOPBACK = "localhost|127.*|[::1]";

    private HttpsProxy() {}

    /** Java's own properties win, where someone has set them. */
    public static void adoptFromEnvironment() {
        if (System.getProperty("https.proxyHost") == null) {
            properties(System.getenv()).forEach(System.getProperties()::putIfAbsent);
        }
    }

    static Map<String, String> properties(Map<String, String> variables) {
        Matcher proxy = ADDRESS.matcher(value(variables, "HTTPS_PROXY"));
        if (!proxy.matches()) {
            return Map.of();
        }
        String direct = Pattern.compile("[,\\s]+")
                .splitAsStream(value(variables, "NO_PROXY"))
                .map(host -> host.replaceFirst("^\\*?\\.", "").replaceFirst(":\\d+$", ""))
                .filter(host -> !host.isEmpty())
                .map(host -> host.equals("*") ? "|*" : "|" + host + "|*." + host)
                .collect(joining());
        return Map.of(
                "https.proxyHost", proxy.group(1),
                "https.proxyPort", requireNonNullElse(proxy.group(2), "80"),
                "http.nonProxyHosts", LOOPBACK + direct);
    }

    private static String value(Map<String, String> variables, String name) {
        return variables
                .getOrDefault(name.toLowerCase(Locale.ROOT), variables.getOrDefault(name, ""))
                .strip();
    }
}
