# yaml-language-server: $schema=../docs/config.schema.json
# One model and one question.

run_settings:
  models:
    - provider: openai
      model_name: gpt-6-luna
      env_api_key: OPENAI_API_KEY

brands:
  mine: [Pipedrive]
  competitors: [HubSpot, Salesforce]

intents:
  - id: best-crm
    prompt: "What is the best CRM for a small business?"
