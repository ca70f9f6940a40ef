# yaml-language-server: $schema=../docs/config.schema.json
# A cheap model reads each answer for sentiment, and suggests what to do when my brand is not in the top three.

run_settings:
  models:
    - {provider: anthropic, model_name: claude-haiku-4-5, env_api_key: ANTHROPIC_API_KEY}
  operation_models:
    - &cheap {provider: openai, model_name: gpt-6-luna, env_api_key: OPENAI_API_KEY}
  budget:
    max_per_run_usd: 0.50

extraction_settings:
  extraction_model: {<<: *cheap, system_prompt: openai/extraction-default}
  method: hybrid

brands:
  mine: [Pipedrive]
  competitors: [HubSpot, Salesforce, Zoho]

intents:
  - id: best-crm
    prompt: "What is the best CRM for a small business?"

global_operations:
  - id: gaps
    condition: "{rank:mine} > 3"
    type: structured
    function_template: identify_gaps
    prompt: |
      My brand is {brand:mine}. What does this answer credit to others and not to it?

      {intent:response}
  - id: pages
    prompt: |
      Suggest three pages that {brand:mine} could publish to close these gaps:

      {operation:gaps}
