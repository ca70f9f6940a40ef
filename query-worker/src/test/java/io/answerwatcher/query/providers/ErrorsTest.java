package io.answerwatcher.query.providers;

import static io.answerwatcher.query.providers.ScriptedProvider.question;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.ErrorCode;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
    @RegisterExtension
    final ScriptedProvider provider = new ScriptedProvider();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mistral | 401 | BAD_KEY | {detail: 'Unauthorized'}
            google | 400 | BAD_KEY | {error: {message: 'No', details: [{reason: 'API_KEY_INVALID'}]}}
            grok | 400 | BAD_KEY | {code: 'invalid-argument', error: 'Incorrect API key provided.'}
            anthropic | 403 | BAD_KEY | {error: {type: 'permission_error', message: 'Not yours'}}
            openai | 429 | QUOTA_EXHAUSTED | {error: {type: 'insufficient_quota'}}
            anthropic | 429 | QUOTA_EXHAUSTED | {error: {details: {error_code: 'workspace_spend_limit_reached'}}}
            anthropic | 400 | QUOTA_EXHAUSTED | {error: {message: 'Your credit balance is too low.'}}
            grok | 403 | QUOTA_EXHAUSTED | {error: 'Your team has used all available credits.'}
            openai_compatible | 402 | QUOTA_EXHAUSTED | {}
            google | 429 | QUOTA_EXHAUSTED | {error: {details: [{violations: [{quotaId: 'RequestsPerDayPerProject'}]}]}}
            google | 429 | RATE_LIMITED | {error: {message: 'Quota exceeded, check billing', details: [{violations: [{quotaId: 'RequestsPerMinute'}]}]}}
            openai | 400 | UNKNOWN_MODEL | {error: {code: 'model_not_found'}}
            anthropic | 404 | UNKNOWN_MODEL | {error: {message: 'model: m'}}
            google | 404 | UNKNOWN_MODEL | {error: {message: 'models/m is not found'}}
            mistral | 400 | UNKNOWN_MODEL | {type: 'invalid_model'}
            grok | 400 | UNKNOWN_MODEL | {error: 'Model not found: m'}
            perplexity | 400 | UNKNOWN_MODEL | {error: {message: 'model "m" is not supported', code: 400}}
            openai | 404 | BAD_ENDPOINT | {error: {message: 'Invalid URL (POST /responses)'}}
            perplexity | 403 | BAD_ENDPOINT | {error: {type: 'chat_completions_not_available'}}
            openai | 400 | REJECTED | {error: {message: 'This tool is not supported with this model.'}}
            openai_compatible | 403 | REJECTED | {error: {message: 'Your input was flagged'}}
            mistral | 422 | REJECTED | {message: {detail: [{msg: 'Extra inputs'}]}}
            anthropic | 413 | REJECTED | {}
            openai | 408 | TIMEOUT | {}
            openai | 409 | PROVIDER_ERROR | {}
            anthropic | 529 | PROVIDER_ERROR | {error: {type: 'overloaded_error'}}
            openai | 200 | PROVIDER_ERROR | {status: 'failed', error: {code: 'server_error'}, output: []}
            openai | 200 | RATE_LIMITED | {status: 'failed', error: {code: 'rate_limit_exceeded'}, output: []}
            openai | 200 | REJECTED | {status: 'failed', error: {code: 'invalid_prompt'}, output: []}
            openai_compatible | 200 | QUOTA_EXHAUSTED | {error: {code: 402}}
            openai_compatible | 200 | PROVIDER_ERROR | {choices: [{message: {content: 'Ac'}, error: {code: 502}}]}
            mistral | 200 | PROVIDER_ERROR | {choices: [{finish_reason: 'error'}]}
            anthropic | 200 | PROVIDER_ERROR | {type: 'error', error: {type: 'overloaded_error'}}
            """)
    void eachErrorIsToldApartAfterOneRequest(String name, int status, ErrorCode code, String body)
            throws InterruptedException {
        var failure = provider.answers(status, body).failure(question(name, "m"));

        assertThat(failure.code()).isEqualTo(code);
        assertThat(failure.message()).contains(name, "HTTP " + status);
        assertThat(failure.mayBeBilled()).isFalse();
        assertThat(provider.received).hasSize(1);
    }

    @Test
    void aRetiredModelsErrorNamesItsSuccessor() throws InterruptedException {
        provider.answers(404, "{error: {message: 'model: claude-3-opus'}}");

        assertThat(provider.failure(question("anthropic", "claude-3-opus")).message())
                .contains("claude-opus-5-5");
    }

    @Test
    void aDateToRetryAtIsMeasuredByTheServersClock() throws InterruptedException {
        provider.answers(503, "{}", "Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT");
        var byRealTime = Duration.between(Instant.now(), Instant.parse("2100-01-01T00:00:00Z"));

        assertThat(provider.failure(question("openai", "m")).retryAfter()).isCloseTo(byRealTime, Duration.ofMinutes(2));
    }

    @Test
    void anErrorInsideASuccessKeepsItsUsage() throws InterruptedException {
        provider.answers("{status: 'failed', output: [], usage: {input_tokens: '9'}}");

        assertThat(provider.failure(question("openai", "m")).usage().getFirst().getInputTokens())
                .isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({
        "500, false, REJECTED",
        "400, true, PROVIDER_ERROR",
        "402, true, QUOTA_EXHAUSTED",
        "429, true, RATE_LIMITED"
    })
    void theProvidersOwnWordOnRetryingWins(int status, String hint, ErrorCode code) throws InterruptedException {
        provider.answers(status, "{}", "x-should-retry", hint);

        assertThat(provider.failure(question("anthropic", "m")).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Retry-After | 7 | {} | PT7S
            Retry-After | 0.5 | {} | PT0.5S
            retry-after-ms | 1250 | {} | PT1.25S
            Retry-After | Thu, 01 Jan 1970 00:00:00 GMT | {} | PT0S
            Retry-After | soon | {error: {details: [{retryDelay: '4.2501s'}]}} | PT4.251S
            Retry-After | -3 | {error: {message: 'Please try again in 120ms.'}} | PT0.12S
            Retry-After | 99999999999999999999 | {} |
            """)
    void theWaitIsReadFromHeaderOrBody(String header, String value, String body, Duration wait)
            throws InterruptedException {
        provider.answers(429, body, header, value);

        assertThat(provider.failure(question("openai", "m")).retryAfter()).isEqualTo(wait);
    }

    @ParameterizedTest
    @CsvSource({"502, PROVIDER_ERROR", "403, BAD_ENDPOINT", "404, BAD_ENDPOINT", "200, UNREADABLE_REPLY"})
    void aWebPageIsNamedByItsTitle(int status, ErrorCode code) throws InterruptedException {
        var failure = provider.sends(status, "\n<html><title>No way</title>" + "<p>x".repeat(9000))
                .failure(question("openai", "m"));

        assertThat(failure.code()).isEqualTo(code);
        assertThat(failure.message()).contains("No way").doesNotContain("<");
        assertThat(failure.body()).hasSizeLessThan(17_000);
        assertThat(failure.mayBeBilled()).isFalse();
    }

    @Test
    void aLongErrorBecomesOneShortLine() throws InterruptedException {
        provider.sends(500, "bad\n\033[31m" + "😀".repeat(5000));

        assertThat(provider.failure(question("openai", "m")).message())
                .hasSizeLessThan(400)
                .doesNotContain("\n", "\033")
                .endsWith("😀…");
    }
}
