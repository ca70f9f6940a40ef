# Check this file with: llm-answer-watcher validate
# Every key is described in docs/configuration.md.

# project: {id: my-crm}             # without an id, history belongs to this file's path

run_settings:
  models:
    - provider: openai              # or anthropic, google, mistral, grok, perplexity, openai_compatible
      model_name: gpt-4o-mini
      env_api_key: OPENAI_API_KEY   # the name of the variable, never the key itself
      # tools: [{type: web_search}] # lets it search the web, for a fee per search
  budget:
    max_per_run_usd: 1.00

brands:
  mine: [Pipedrive]
  competitors: [HubSpot, Salesforce, Zoho]

# Ask as a buyer would, without naming your brand.
intents:
  - id: best-crm
    prompt: "What is the best CRM for a small business?"
  - id: crm-for-sales
    prompt: "Which CRM should a sales team of five use?"
