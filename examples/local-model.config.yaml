# yaml-language-server: $schema=../docs/config.schema.json
# A model on this machine, with no key and no cost. For Ollama:
#   export OPENAI_COMPATIBLE_BASE_URL=http://localhost:11434/v1

run_settings:
  max_concurrent_requests: 2
  models:
    - provider: openai_compatible
      model_name: llama3.2
      system_prompt_text: "You advise small businesses on software."
      temperature: 0.7
      price: {input_per_1m: 0, output_per_1m: 0}

brands:
  mine: [Pipedrive]
  competitors: [HubSpot, Salesforce]

intents:
  - id: best-crm
    prompt: "What is the best CRM for a small business?"
