package io.answerwatcher.simulator;

import static io.answerwatcher.simulator.Client.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.answerwatcher.simulator.Client.Api;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BillTest extends SimulatorFixture {
    @ParameterizedTest
    @CsvSource({
        "OPENAI, 0.02045015",
        "ANTHROPIC, 0.023501",
        "GEMINI, 0.0295503",
        "CONVERSATIONS, 0.06045015",
        "XAI, 0.01250125",
        "PERPLEXITY, 0.0065",
        "COMPATIBLE, 0.0206002"
    })
    void chargesListPricesAndSearchFees(Api api, BigDecimal dollars) {
        simulator.script(_ -> Behaviour.answer().tokens(1_001, 500).searches(2));

        client.search(api);

        assertThat(simulator.bill()).isEqualByComparingTo(dollars);
    }

    @ParameterizedTest
    @CsvSource({
        "XAI, /usage/cost_in_usd_ticks, 10",
        "PERPLEXITY, /usage/cost/total_cost, 0",
        "COMPATIBLE, /usage/cost, 0"
    })
    void aReportedCostIsTheBill(Api api, String pointer, int decimals) {
        BigDecimal reported =
                json(client.search(api)).at(pointer).decimalValue().movePointLeft(decimals);

        assertThat(simulator.bill()).isPositive().isEqualByComparingTo(reported);
    }

    @Test
    void anthropicCountsItsCacheApartFromInput() {
        simulator.script(_ -> Behaviour.answer().tokens(1_000, 0).cached(600, 300));

        JsonNode usage = json(client.ask(Api.ANTHROPIC)).path("usage");

        assertThat(usage.path("input_tokens").asInt()).isEqualTo(100);
        assertThat(simulator.bill()).isEqualByComparingTo("0.000535");
    }

    @Test
    void geminiCountsThoughtsApartFromOutput() {
        JsonNode usage = json(client.ask(Api.GEMINI)).path("usageMetadata");

        assertThat(usage.path("candidatesTokenCount").asLong()
                        + usage.path("thoughtsTokenCount").asLong())
                .isEqualTo(lastCall().outputTokens())
                .isGreaterThan(usage.path("candidatesTokenCount").asLong());
    }

    @Test
    void chargesTheAnsweringModelAtItsLongContextRate() {
        simulator.script(_ -> Behaviour.answer().answeredBy("claude-haiku-5-5").tokens(200_000, 1_000));

        client.ask(Api.ANTHROPIC);

        assertThat(simulator.bill()).isEqualByComparingTo("0.1025");
    }

    @Test
    void countersOnlyKeepsTheBillAndStillVariesAnswers() {
        simulator.countersOnly();
        simulator.script(_ -> Behaviour.answer().tokens(1_000, 1_000));

        assertThat(json(client.ask(Api.OPENAI)).at(Api.OPENAI.textAt))
                .isNotEqualTo(json(client.ask(Api.OPENAI)).at(Api.OPENAI.textAt));
        assertThat(simulator.bill()).isEqualByComparingTo("0.0015");
        assertThatIllegalStateException().isThrownBy(simulator::calls);
    }
}
