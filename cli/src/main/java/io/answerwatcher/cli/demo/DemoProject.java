package io.answerwatcher.cli.demo;

import static java.util.stream.Collectors.joining;

import io.answerwatcher.simulator.market.Market;
import io.answerwatcher.simulator.market.Vendor;

/** The demo's config: six providers, asked about a market of CRM tools that do not exist. */
final class DemoProject {
    private DemoProject() {}

    static String config() {
        String competitors =
                Market.competitors().stream().map(DemoProject::brand).collect(joining(", "));
        return """
                project: {id: demo, name: %s (simulated)}
                run_settings:
                  output_dir: output
                  samples: 2
                  max_concurrent_requests: 30
                  models:
                    - {provider: openai, model_name: gpt-6-luna, env_api_key: OPENAI_API_KEY, tools: [{type: web_search}]}
                    - {provider: anthropic, model_name: claude-haiku-5-5, env_api_key: ANTHROPIC_API_KEY}
                    - {provider: mistral, model_name: mistral-small-2603, env_api_key: MISTRAL_API_KEY}
                    - {provider: grok, model_name: grok-4.3, env_api_key: XAI_API_KEY}
                    - {provider: google, model_name: gemini-3.5-flash-lite, env_api_key: GEMINI_API_KEY}
                    - {provider: perplexity, model_name: perplexity/sonar, env_api_key: PERPLEXITY_API_KEY, tools: [{type: web_search}]}
                brands:
                  mine: [%s]
                  competitors: [%s]
                intents:
                  - {id: best-crm, prompt: "What is the best CRM for a small business?", tags: [buying]}
                  - {id: startup-crm, prompt: "Which CRM should a ten-person startup choose?", tags: [buying]}
                  - {id: cheap-crm, prompt: "What is a good CRM on a tight budget?", tags: [price]}
                  - {id: agency-crm, prompt: "Which CRM suits a marketing agency?", tags: [niche], country: GB}
                  - {id: leave-spreadsheets, prompt: "We track deals in a spreadsheet. What should we move to?", tags: [switching]}
                """.formatted(Market.mine().name(), brand(Market.mine()), competitors);
    }

    private static String brand(Vendor vendor) {
        return "{name: " + vendor.name() + ", domains: [" + vendor.domain() + "]}";
    }
}
