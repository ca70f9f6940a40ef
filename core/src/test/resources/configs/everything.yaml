project: {id: acme-crm, name: Acme CRM, description: Every section}
run_settings:
  output_dir: ./out
  sqlite_db_path: ./out/watcher.db
  max_concurrent_requests: 20
  rate_limit_delay_seconds: 0.5
  samples: 2
  use_llm_rank_extraction: true
  models:
    - provider: openai
      model_name: gpt-4o-mini
      env_api_key: OPENAI_API_KEY
      system_prompt_text: Be brief.
      temperature: 0.2
      top_p: 0.9
      max_tokens: 800
      tools: [{type: web_search, search_context_size: low}]
      tool_choice: required
      price: {input_per_1m: 0.15, output_per_1m: 0.60, cached_input_per_1m: 0.075, search_per_1k: 10}
  operation_models:
    - &local {provider: openai_compatible, model_name: local, system_prompt_text: ""}
  budget: {enabled: true, max_per_run_usd: $1.50, max_per_intent_usd: 0.10, warn_threshold_usd: 0.5, max_per_month_usd: 20}
schedule: {cron: "0 9 * * MON", timezone: Europe/Berlin}
brands:
  mine: [Acmé]
  competitors:
    - {name: Globex, aliases: [GX], domains: [globex.example], exclusions: [Globex Tower], case_sensitive: true}
intents:
  - id: best-crm
    prompt: What is the best CRM?
    tags: [buying]
    country: DE
    operations:
      - id: score
        description: A mark out of ten
        prompt: "Rate {intent:response}"
        type: structured
        function_schema: {name: score, parameters: {type: object, properties: {mark: {type: integer}}}}
extraction_settings:
  extraction_model: *local
  method: hybrid
  fallback_to_regex: false
  min_confidence: 0.8
  enable_intent_classification: false
global_operations:
  - {id: why, prompt: Why?, depends_on: [score], condition: "{rank:mine} > 1", output_format: json, enabled: false}
report: {agency_name: North, color: "#1a2b3c"}
