package io.answerwatcher.results.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;

/** Only health is open. Everything else needs the operator's token. */
@Configuration(proxyBeanMethods = false)
public class AccessConfiguration {
    public static final String ADMIN_TOKEN_VARIABLE = "LLM_ANSWER_WATCHER_ADMIN_TOKEN";

    @Bean
    SecurityFilterChain access(
            HttpSecurity http,
            @Value("${watcher.access.home-token:${" + ADMIN_TOKEN_VARIABLE + "}}") String adminToken) {
        byte[] expected = ("Bearer " + adminToken).getBytes(UTF_8);
        return http.csrf(csrf -> csrf.disable())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED)))
                .authorizeHttpRequests(requests -> requests.requestMatchers("/actuator/health/**")
                        .permitAll()
                        .anyRequest()
                        .access((_, context) -> new AuthorizationDecision(MessageDigest.isEqual(
                                expected,
                                requireNonNullElse(context.getRequest().getHeader("Authorization"), "")
                                        .getBytes(UTF_8)))))
                .build();
    }
}
