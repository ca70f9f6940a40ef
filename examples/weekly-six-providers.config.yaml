# yaml-language-server: $schema=../docs/config.schema.json
# Six providers with web search, three samples each, every Monday while `serve` runs.

project: {id: work-boards, name: Work boards}

schedule: {cron: "0 9 * * MON", timezone: Europe/Berlin}

x-searching: &searching
  tools: [{type: web_search}]

run_settings:
  samples: 3
  models:
    - {<<: *searching, provider: openai, model_name: gpt-6-luna, env_api_key: OPENAI_API_KEY}
    - {<<: *searching, provider: anthropic, model_name: claude-haiku-5-5, env_api_key: ANTHROPIC_API_KEY}
    - {<<: *searching, provider: google, model_name: gemini-3.5-flash-lite, env_api_key: GEMINI_API_KEY}
    - {<<: *searching, provider: mistral, model_name: mistral-small-2603, env_api_key: MISTRAL_API_KEY}
    - {<<: *searching, provider: grok, model_name: grok-4.3, env_api_key: XAI_API_KEY}
    - {<<: *searching, provider: perplexity, model_name: perplexity/sonar, env_api_key: PERPLEXITY_API_KEY}
  budget:
    max_per_run_usd: 5
    max_per_month_usd: 25

brands:
  mine:
    - {name: Monday.com, aliases: [Monday], domains: [monday.com], exclusions: [Cyber Monday]}
  competitors:
    - {name: Asana, domains: [asana.com]}
    - {name: Linear, domains: [linear.app], case_sensitive: true}
    - Trello

intents:
  - id: agency-boards
    prompt: "Which project management tool suits a design agency of twenty people?"
    tags: [buying]
  - id: agency-boards-de
    prompt: "Welches Projektmanagement-Tool passt zu einer Agentur mit zwanzig Leuten?"
    tags: [buying, german]
    country: DE
