-- A database of schema version 1, as the services left it in the middle of their work. Never edit it.
-- Its four runs, by idempotency key: finished; unread (the reading is still in Kafka); unstored (so is the answer);
-- waiting (one job is in Kafka, one is pending).

INSERT INTO tenant (id, name, monthly_budget_usd, shared_secrets, paused, created_at) VALUES
('acme', 'Acme', '100', '{}', 'false', '2026-12-20 01:39:43.157245+00');

INSERT INTO secret (tenant_id, name, sealed, fingerprint, updated_at) VALUES
('acme', 'OPENAI_API_KEY', E'\\x01b780a1a44ec26e11f0c163c47e983a0667ed26f643002981718de58f6d1a7241ec84f3f08f527f247d', 'a67250acfa196899', '2026-12-20 01:39:43.173174+00');

INSERT INTO project (tenant_id, id, name, version, watchlist_version, max_per_month_usd, sqlite_db_path, paused, created_at) VALUES
('acme', 'crm', 'CRM', '1', '225dcbcd473f1d48', NULL, NULL, 'false', '2026-12-20 01:39:54.728728+00');

INSERT INTO project_version (id, tenant_id, project_id, version, source, config, created_at) OVERRIDING SYSTEM VALUE VALUES
('1', 'acme', 'crm', '1', E'{"file_name":"crm.yaml","text":"project: {id: crm, name: CRM}\\nrun_settings:\\n  max_concurrent_requests: 1\\n  models: [{provider: openai, model_name: gpt-4o-mini, env_api_key: OPENAI_API_KEY, system_prompt_text: Be brief.}]\\nbrands: {mine: [{name: Quillfern, domains: [quillfern.example]}], competitors: [Totême]}\\nintents:\\n  - {id: best, prompt: \\"Which CRM is best?\\"}\\n  - {id: cheap, prompt: \\"Which CRM is cheapest?\\"}\\n  - {id: odd, prompt: \\"Which CRM is oddest?\\"}\\n","system_prompts":{}}', '{"id":"crm","name":"CRM","run_settings":{"output_dir":"./output","sqlite_db_path":null,"max_concurrent_requests":1,"rate_limit_delay_seconds":0,"samples":1,"models":[{"series":"openai/gpt-4o-mini~648778c4","provider":"openai","model_name":"gpt-4o-mini","env_api_key":"OPENAI_API_KEY","system_prompt":"Be brief.","temperature":null,"top_p":null,"max_tokens":null,"tools":[],"tool_choice":"auto","price":null}],"operation_models":[],"budget":{"max_per_run_usd":null,"max_per_intent_usd":null,"max_per_month_usd":null,"warn_threshold_usd":null}},"schedule":null,"brands":[{"name":"Quillfern","mine":true,"aliases":[],"domains":["quillfern.example"],"exclusions":[],"case_sensitive":false},{"name":"Totême","mine":false,"aliases":[],"domains":[],"exclusions":[],"case_sensitive":false}],"intents":[{"id":"best","prompt":"Which CRM is best?","tags":[],"country":null,"operations":[]},{"id":"cheap","prompt":"Which CRM is cheapest?","tags":[],"country":null,"operations":[]},{"id":"odd","prompt":"Which CRM is oddest?","tags":[],"country":null,"operations":[]}],"extraction":{"method":"regex","model":null,"rank_by_model":false,"fallback_to_regex":true,"min_confidence":0.7,"sentiment":false,"classify_intents":false},"global_operations":[],"report":null}', '2026-12-20 01:39:54.731053+00');

INSERT INTO run (id, tenant_id, project_id, name, config_id, origin, idempotency_key, intent_ids, total_models, total_queries, has_follow_ups, estimated_cost_usd, max_per_run_usd, max_per_intent_usd, max_concurrent_requests, delay_seconds, next_release_at, sealed_environment, attended_until, created_at, expanded_at, cancelled_at, finished_at) VALUES
('01a2911a-fd22-74cf-add9-4f8500000000', 'acme', 'crm', '2026-12-20T01-39-54Z', '1', 'api', 'finished', '{best,cheap,odd}', '1', '3', 'false', '0.00091245', NULL, NULL, '1', '0', NULL, NULL, NULL, '2026-12-20 01:39:54.786046+00', '2026-12-20 01:39:54.838829+00', NULL, '2026-12-20 01:39:57.677316+00'),
('01a2911b-0a32-7de4-a921-f8b600000000', 'acme', 'crm', '2026-12-20T01-39-58Z', '1', 'api', 'unread', '{best}', '1', '1', 'false', '0.00032693', NULL, NULL, '1', '0', NULL, NULL, NULL, '2026-12-20 01:39:58.130648+00', '2026-12-20 01:39:58.205187+00', NULL, NULL),
('01a2911b-0ed4-70fc-ae21-9c3700000000', 'acme', 'crm', '2026-12-20T01-39-59Z', '1', 'api', 'unstored', '{best}', '1', '1', 'false', '0.00036861', NULL, NULL, '1', '0', NULL, NULL, NULL, '2026-12-20 01:39:59.316869+00', '2026-12-20 01:40:02.274216+00', NULL, NULL),
('01a2911b-1363-7d06-a346-547600000000', 'acme', 'crm', '2026-12-20T01-40-00Z', '1', 'api', 'waiting', '{best,cheap}', '1', '2', 'false', '0.000737402', NULL, NULL, '1', '0', NULL, NULL, NULL, '2026-12-20 01:40:00.483518+00', '2026-12-20 01:40:02.286967+00', NULL, NULL);

INSERT INTO job_queue (id, tenant_id, run_id, purpose, series, provider, model_name, model, lane, requests_per_minute, served_at, halt_outcome, halt_code, halt_message) OVERRIDING SYSTEM VALUE VALUES
('1', 'acme', '01a2911a-fd22-74cf-add9-4f8500000000', 'question', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', '{"series":"openai/gpt-4o-mini~648778c4","provider":"openai","model_name":"gpt-4o-mini","env_api_key":"OPENAI_API_KEY","system_prompt":"Be brief.","temperature":null,"top_p":null,"max_tokens":null,"tools":[],"tool_choice":"auto","price":null}', 'openai/a67250acfa196899', NULL, '2026-12-20 01:39:57.436106+00', NULL, NULL, NULL),
('2', 'acme', '01a2911b-0a32-7de4-a921-f8b600000000', 'question', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', '{"series":"openai/gpt-4o-mini~648778c4","provider":"openai","model_name":"gpt-4o-mini","env_api_key":"OPENAI_API_KEY","system_prompt":"Be brief.","temperature":null,"top_p":null,"max_tokens":null,"tools":[],"tool_choice":"auto","price":null}', 'openai/a67250acfa196899', NULL, '2026-12-20 01:39:58.238906+00', NULL, NULL, NULL),
('3', 'acme', '01a2911b-0ed4-70fc-ae21-9c3700000000', 'question', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', '{"series":"openai/gpt-4o-mini~648778c4","provider":"openai","model_name":"gpt-4o-mini","env_api_key":"OPENAI_API_KEY","system_prompt":"Be brief.","temperature":null,"top_p":null,"max_tokens":null,"tools":[],"tool_choice":"auto","price":null}', 'openai/a67250acfa196899', NULL, '2026-12-20 01:40:02.291613+00', NULL, NULL, NULL),
('4', 'acme', '01a2911b-1363-7d06-a346-547600000000', 'question', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', '{"series":"openai/gpt-4o-mini~648778c4","provider":"openai","model_name":"gpt-4o-mini","env_api_key":"OPENAI_API_KEY","system_prompt":"Be brief.","temperature":null,"top_p":null,"max_tokens":null,"tools":[],"tool_choice":"auto","price":null}', 'openai/a67250acfa196899', NULL, '2026-12-20 01:40:03.01819+00', NULL, NULL, NULL);

INSERT INTO job (id, tenant_id, run_id, queue_id, intent_id, sample, answer_id, state, outcome, attempt, failed_calls, not_before, lease_until, listed_usd, estimate_usd, error_code, error_message, ended_at, revision, read_due_at, needs_planning) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', '01a2911a-fd22-74cf-add9-4f8500000000', '1', 'best', '1', NULL, 'ended', 'answered', '1', '0', NULL, NULL, '0.00030405', '0.00030405', NULL, NULL, '2026-12-20 01:39:56.862671+00', '1', NULL, 'false'),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', '01a2911a-fd22-74cf-add9-4f8500000000', '1', 'cheap', '1', NULL, 'ended', 'answered', '1', '0', NULL, NULL, '0.0003042', '0.000450222', NULL, NULL, '2026-12-20 01:39:57.328883+00', '1', NULL, 'false'),
('01a2911a-fd22-74cf-add9-4f8500000003', 'acme', '01a2911a-fd22-74cf-add9-4f8500000000', '1', 'odd', '1', NULL, 'ended', 'refused', '1', '0', NULL, NULL, '0.0003042', '0.000450099', 'refused', 'Refused or blocked: I can''t help with that request.', '2026-12-20 01:39:57.572402+00', '1', NULL, 'false'),
('01a2911b-0a32-7de4-a921-f8b600000001', 'acme', '01a2911b-0a32-7de4-a921-f8b600000000', '2', 'best', '1', NULL, 'ended', 'answered', '1', '0', NULL, NULL, '0.00030405', '0.000326930', NULL, NULL, '2026-12-20 01:39:58.296684+00', '1', '2026-12-20 01:40:58.296684+00', 'false'),
('01a2911b-1363-7d06-a346-547600000002', 'acme', '01a2911b-1363-7d06-a346-547600000000', '4', 'cheap', '1', NULL, 'pending', NULL, '0', '0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', NULL, 'false'),
('01a2911b-0ed4-70fc-ae21-9c3700000001', 'acme', '01a2911b-0ed4-70fc-ae21-9c3700000000', '3', 'best', '1', NULL, 'called', NULL, '1', '0', NULL, '2026-12-27 01:40:02.564238+00', '0.00030405', '0.000368610', NULL, NULL, NULL, '1', NULL, 'false'),
('01a2911b-1363-7d06-a346-547600000001', 'acme', '01a2911b-1363-7d06-a346-547600000000', '4', 'best', '1', NULL, 'released', NULL, '1', '0', NULL, '2026-12-20 01:40:23.01819+00', '0.00030405', '0.000368610', NULL, NULL, NULL, '1', NULL, 'false');

INSERT INTO answer (id, tenant_id, project_id, run_id, intent_id, series, model_provider, model_name, answered_by, sample, status, answered_at, prompt, text, sources, search_queries, input_tokens, cached_input_tokens, output_tokens, searches, latency_ms) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'best', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '1', 'answered', '2026-12-20 01:39:56.774+00', 'Which CRM is best?', 'Two stand out:

1. **Totême** is quick to learn.
2. **Quillfern** has the best reports.

Source: https://quillfern.example/pricing', '[]', '{}', '1000', '0', '500', '0', '154'),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'cheap', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '1', 'answered', '2026-12-20 01:39:57.254+00', 'Which CRM is cheapest?', 'Two stand out:

1. **Totême** is quick to learn.
2. **Quillfern** has the best reports.

Source: https://quillfern.example/pricing', '[]', '{}', '1000', '0', '500', '0', '38'),
('01a2911a-fd22-74cf-add9-4f8500000003', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'odd', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '1', 'refused', '2026-12-20 01:39:57.547+00', 'Which CRM is oddest?', '', '[]', '{}', '1000', '0', '0', '0', '33'),
('01a2911b-0a32-7de4-a921-f8b600000001', 'acme', 'crm', '01a2911b-0a32-7de4-a921-f8b600000000', 'best', 'openai/gpt-4o-mini~648778c4', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '1', 'answered', '2026-12-20 01:39:58.281+00', 'Which CRM is best?', 'Two stand out:

1. **Totême** is quick to learn.
2. **Quillfern** has the best reports.

Source: https://quillfern.example/pricing', '[]', '{}', '1000', '0', '500', '0', '9');

INSERT INTO provider_body (job_id, attempt, tenant_id, called_at, body) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', '1', 'acme', '2026-12-20 01:39:56.774+00', E'{"id":"resp_33f153060","object":"response","created_at":1797730796,"status":"completed","model":"gpt-4o-mini-2024-07-18","error":null,"incomplete_details":null,"output":[{"id":"msg_33f153060","type":"message","role":"assistant","status":"completed","content":[{"type":"output_text","annotations":[],"text":"Two stand out:\\n\\n1. **Totême** is quick to learn.\\n2. **Quillfern** has the best reports.\\n\\nSource: https://quillfern.example/pricing"}]}],"usage":{"input_tokens":1000,"output_tokens":500,"total_tokens":1500,"input_tokens_details":{"cached_tokens":0,"cache_write_tokens":0},"output_tokens_details":{"reasoning_tokens":0}},"tool_usage":{"web_search":{"num_requests":0}}}'),
('01a2911a-fd22-74cf-add9-4f8500000002', '1', 'acme', '2026-12-20 01:39:57.254+00', E'{"id":"resp_26da42320","object":"response","created_at":1797730797,"status":"completed","model":"gpt-4o-mini-2024-07-18","error":null,"incomplete_details":null,"output":[{"id":"msg_26da42320","type":"message","role":"assistant","status":"completed","content":[{"type":"output_text","annotations":[],"text":"Two stand out:\\n\\n1. **Totême** is quick to learn.\\n2. **Quillfern** has the best reports.\\n\\nSource: https://quillfern.example/pricing"}]}],"usage":{"input_tokens":1000,"output_tokens":500,"total_tokens":1500,"input_tokens_details":{"cached_tokens":0,"cache_write_tokens":0},"output_tokens_details":{"reasoning_tokens":0}},"tool_usage":{"web_search":{"num_requests":0}}}'),
('01a2911a-fd22-74cf-add9-4f8500000003', '1', 'acme', '2026-12-20 01:39:57.547+00', '{"id":"resp_30cfcac20","object":"response","created_at":1797730797,"status":"completed","model":"gpt-4o-mini-2024-07-18","error":null,"incomplete_details":null,"output":[{"id":"msg_30cfcac20","type":"message","role":"assistant","status":"completed","content":[{"type":"refusal","refusal":"I can''t help with that request."}]}],"usage":{"input_tokens":1000,"output_tokens":0,"total_tokens":1000,"input_tokens_details":{"cached_tokens":0,"cache_write_tokens":0},"output_tokens_details":{"reasoning_tokens":0}},"tool_usage":{"web_search":{"num_requests":0}}}'),
('01a2911b-0a32-7de4-a921-f8b600000001', '1', 'acme', '2026-12-20 01:39:58.281+00', E'{"id":"resp_375a9a111","object":"response","created_at":1797730798,"status":"completed","model":"gpt-4o-mini-2024-07-18","error":null,"incomplete_details":null,"output":[{"id":"msg_375a9a111","type":"message","role":"assistant","status":"completed","content":[{"type":"output_text","annotations":[],"text":"Two stand out:\\n\\n1. **Totême** is quick to learn.\\n2. **Quillfern** has the best reports.\\n\\nSource: https://quillfern.example/pricing"}]}],"usage":{"input_tokens":1000,"output_tokens":500,"total_tokens":1500,"input_tokens_details":{"cached_tokens":0,"cache_write_tokens":0},"output_tokens_details":{"reasoning_tokens":0}},"tool_usage":{"web_search":{"num_requests":0}}}');

INSERT INTO reading (answer_id, tenant_id, revision, watchlist_version, reader_version, method, options) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', '1', '225dcbcd473f1d48', '1', 'regex', '[{"name": "Totême", "rank": 1, "watched": true}, {"name": "Quillfern", "rank": 2, "watched": true}]'),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', '1', '225dcbcd473f1d48', '1', 'regex', '[{"name": "Totême", "rank": 1, "watched": true}, {"name": "Quillfern", "rank": 2, "watched": true}]');

INSERT INTO mention (answer_id, tenant_id, brand, is_mine, rank, start_offset, end_offset, matched_text, snippet, sentiment, mention_context) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', 'Totême', 'false', '1', '21', '27', 'Totême', 'Totême is quick to learn.', NULL, NULL),
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', 'Quillfern', 'true', '2', '54', '63', 'Quillfern', 'Quillfern has the best reports.', NULL, NULL),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', 'Totême', 'false', '1', '21', '27', 'Totême', 'Totême is quick to learn.', NULL, NULL),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', 'Quillfern', 'true', '2', '54', '63', 'Quillfern', 'Quillfern has the best reports.', NULL, NULL);

INSERT INTO citation (answer_id, tenant_id, "position", url, page, domain, title, owner, brand) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', 'acme', '1', 'https://quillfern.example/pricing', 'https://quillfern.example/pricing', 'quillfern.example', NULL, 'mine', 'Quillfern'),
('01a2911a-fd22-74cf-add9-4f8500000002', 'acme', '1', 'https://quillfern.example/pricing', 'https://quillfern.example/pricing', 'quillfern.example', NULL, 'mine', 'Quillfern');

INSERT INTO ledger (job_id, attempt, kind, tenant_id, project_id, run_id, intent_id, purpose, provider, model_name, answered_by, called_at, calls, input_tokens, cached_input_tokens, cache_write_tokens, output_tokens, searches, cost_usd, basis, price) VALUES
('01a2911a-fd22-74cf-add9-4f8500000001', '1', 'billed', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'best', 'question', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '2026-12-20 01:39:56.774+00', '1', '1000', '0', '0', '500', '0', '0.00045', 'catalogue', '{"model": "gpt-4o-mini", "rates": {"input_per_1m": 0.15, "output_per_1m": 0.6, "cached_input_per_1m": 0.075}, "search_fee": {"unit": "search", "per_1k": 10}}'),
('01a2911a-fd22-74cf-add9-4f8500000002', '1', 'billed', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'cheap', 'question', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '2026-12-20 01:39:57.254+00', '1', '1000', '0', '0', '500', '0', '0.00045', 'catalogue', '{"model": "gpt-4o-mini", "rates": {"input_per_1m": 0.15, "output_per_1m": 0.6, "cached_input_per_1m": 0.075}, "search_fee": {"unit": "search", "per_1k": 10}}'),
('01a2911a-fd22-74cf-add9-4f8500000003', '1', 'billed', 'acme', 'crm', '01a2911a-fd22-74cf-add9-4f8500000000', 'odd', 'question', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '2026-12-20 01:39:57.547+00', '1', '1000', '0', '0', '0', '0', '0.00015', 'catalogue', '{"model": "gpt-4o-mini", "rates": {"input_per_1m": 0.15, "output_per_1m": 0.6, "cached_input_per_1m": 0.075}, "search_fee": {"unit": "search", "per_1k": 10}}'),
('01a2911b-0a32-7de4-a921-f8b600000001', '1', 'billed', 'acme', 'crm', '01a2911b-0a32-7de4-a921-f8b600000000', 'best', 'question', 'openai', 'gpt-4o-mini', 'gpt-4o-mini-2024-07-18', '2026-12-20 01:39:58.281+00', '1', '1000', '0', '0', '500', '0', '0.00045', 'catalogue', '{"model": "gpt-4o-mini", "rates": {"input_per_1m": 0.15, "output_per_1m": 0.6, "cached_input_per_1m": 0.075}, "search_fee": {"unit": "search", "per_1k": 10}}');

INSERT INTO spend (tenant_id, account, spent_usd) VALUES
('acme', 'run/01a2911a-fd22-74cf-add9-4f8500000000/best', '0.00045'),
('acme', 'run/01a2911a-fd22-74cf-add9-4f8500000000/cheap', '0.00045'),
('acme', 'run/01a2911a-fd22-74cf-add9-4f8500000000', '0.00105'),
('acme', 'run/01a2911a-fd22-74cf-add9-4f8500000000/odd', '0.00015'),
('acme', 'month/2026-12', '0.00150'),
('acme', 'month/2026-12/crm', '0.00150'),
('acme', 'run/01a2911b-0a32-7de4-a921-f8b600000000', '0.00045'),
('acme', 'run/01a2911b-0a32-7de4-a921-f8b600000000/best', '0.00045');

INSERT INTO cost_history (tenant_id, project_id, purpose, series, listed_usd, actual_usd) VALUES
('acme', 'crm', 'question', 'openai/gpt-4o-mini~648778c4', '0.00017955431999999998', '0.00021768');

SELECT setval(pg_get_serial_sequence('project_version', 'id'), 1);
SELECT setval(pg_get_serial_sequence('job_queue', 'id'), 4);
