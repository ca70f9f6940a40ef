package io.answerwatcher.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HttpsProxyTest {
    @Test
    void sendsHttpsThroughTheProxyButNotLoopbackOrTheListedHosts() {
        assertThat(HttpsProxy.properties(Map.of(
                        "HTTPS_PROXY", "http://proxy.example:3128/", "no_proxy", ".corp.example, llm.example:443")))
                .isEqualTo(Map.of(
                        "https.proxyHost", "proxy.example",
                        "https.proxyPort", "3128",
                        "http.nonProxyHosts",
                                "localhost|127.*|[::1]|corp.example|*.corp.example|llm.example|*.llm.example"));
    }

    @Test
    void setsNothingWithoutAProxyThatJavaCanUse() {
        assertThat(HttpsProxy.properties(Map.of("HTTPS_PROXY", " "))).isEmpty();
        assertThat(HttpsProxy.properties(Map.of("https_proxy", "socks5://proxy.example:1080")))
                .isEmpty();
    }
}
