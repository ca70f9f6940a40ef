package io.answerwatcher.core.configfile;

import static io.answerwatcher.core.configfile.Configs.BASIC;
import static io.answerwatcher.core.configfile.Configs.onlyError;
import static io.answerwatcher.core.configfile.Configs.onlyWarning;
import static io.answerwatcher.core.configfile.Configs.read;
import static io.answerwatcher.core.configfile.Configs.valid;
import static io.answerwatcher.core.configfile.Configs.withIntent;
import static io.answerwatcher.core.configfile.Configs.withSettings;
import static org.assertj.core.api.Assertions.assertThat;

import io.answerwatcher.core.config.Operation;
import io.answerwatcher.core.config.ReplySchema;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperationReaderTest {
    private static List<Operation> global(String list) {
        return valid(BASIC + "global_operations: " + list).globalOperations();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {id: a, prompt: p}, {id: a, prompt: p}                                  | Duplicate operation id 'a'
            {id: a, prompt: p, depends_on: [a]}                                     | a -> a
            {id: a, prompt: '{operation:b}'}, {id: b, prompt: p, depends_on: a}     | a -> b -> a
            {id: gaps, prompt: p}, {id: b, prompt: p, depends_on: [gap]}            | Did you mean 'gaps'?
            {id: a, prompt: p, model: gpt-4o-mimi}                                  | Did you mean 'gpt-4o-mini'?
            {id: a, prompt: p, condition: '{rank:mine} is bad'}                     | not a condition
            {id: a, prompt: p, type: structured}                                    | needs a function_schema
            {id: a, prompt: p, function_template: extract_price}                    | Did you mean 'extract_pricing'?
            {id: a, prompt: p, function_template: identify_gaps, function_schema: {}} | not both
            {id: a, prompt: p, function_schema: {name: n}}                          | JSON Schema of an object
            {id: a, prompt: p, function_schema: {properties: {x: {type: strng}}}}   | /properties/x/type
            {id: a, prompt: p, function_schema: {properties: {x: {$ref: other.json}}}} | only inside the schema
            {id: a, prompt: p, function_schema: {type: object, $ref: '#'}}          | not a valid JSON Schema
            {id: a}                                                                 | required
            """)
    void namesWhatKeepsAnOperationFromRunning(String operations, String cause) {
        assertThat(onlyError(withIntent("operations: [" + operations + "]"))).contains(":12:", cause);
    }

    @Test
    void anIntentsOperationsAndTheGlobalOnesAreOneSet() {
        String own = withIntent("operations: [{id: a, prompt: p}]");
        String usesOwn = "global_operations: [{id: b, prompt: '{operation:a}'}]";

        assertThat(onlyError(own + "global_operations: [{id: a, prompt: p}]")).contains("Duplicate");
        assertThat(valid(own + usesOwn).globalOperations().getFirst().dependsOn())
                .containsExactly("a");
        assertThat(onlyError(own + "  - {id: bare, prompt: p}\n" + usesOwn)).contains("Unknown dependency 'a'");
    }

    @Test
    void warnsOfAnUnknownPlaceholder() {
        assertThat(onlyWarning(withIntent("operations: [{id: a, prompt: '{brand:min} {\"a\": 1} {b: c}'}]")))
                .contains("{brand:min} stays as typed", "'{brand:mine}'");
    }

    @Test
    void runsOnItsOwnModelElseTheFirstOperationModel() {
        ConfigResult result = read(withSettings("""
                operation_models:
                  - {provider: grok, model_name: grok-4.3, env_api_key: FIRST}
                  - {provider: mistral, model_name: mistral-small-2603, env_api_key: IDLE}
                """) + """
                global_operations:
                  - {id: a, prompt: p}
                  - {id: b, prompt: p, model: gpt-4o-mini}
                  - {id: c, prompt: p, model: mistral-small-2603, enabled: false}
                """);

        assertThat(result.config().globalOperations())
                .extracting(operation -> operation.model().modelName())
                .containsExactly("grok-4.3", "gpt-4o-mini", "mistral-small-2603");
        assertThat(result.keyLines()).containsOnlyKeys("OPENAI_API_KEY", "FIRST");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: function, name: my reply, parameters: %s}",
                "{type: function, function: {name: my reply, parameters: %s}}",
                "{name: my reply, input_schema: %s}"
            })
    void readsASchemaInEachProvidersForm(String form) {
        String schema = form.formatted("{type: object, properties: {n: {type: [number, null], minimum: 1}}}");

        assertThat(global("[{id: a, prompt: p, type: structured, function_schema: " + schema + "}]")
                        .getFirst()
                        .schema())
                .isEqualTo(new ReplySchema("my_reply", """
                        {"type":"object","properties":{"n":{"type":["number","null"],"minimum":1}}}"""));
    }

    @Test
    void addsFunctionParamsBelowThePrompt() {
        assertThat(global("[{id: a, prompt: Go., function_params: {max: 5, of: '{brand:mine}', on: [x]}}]")
                        .getFirst()
                        .prompt())
                .isEqualTo("Go.\n\nParameters:\n- max: 5\n- of: {brand:mine}\n- on: [\"x\"]");
    }
}
