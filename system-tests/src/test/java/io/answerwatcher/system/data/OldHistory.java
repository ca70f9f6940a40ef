package io.answerwatcher.system.data;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Makes small databases in the Python tool's layout. */
final class OldHistory {
    /** Two runs. The second lost one of its two queries. */
    static final String FIRST_VERSION = """
            CREATE TABLE runs (run_id, timestamp_utc, total_intents, total_models, total_cost_usd);
            CREATE TABLE answers_raw (run_id, intent_id, model_provider, model_name, timestamp_utc, prompt, answer_text,
                                      usage_meta_json, estimated_cost_usd);
            CREATE TABLE mentions (run_id, intent_id, model_provider, model_name, normalized_name);
            INSERT INTO runs VALUES ('2025-03-01T08-00-00Z', '2025-03-01T08:00:00Z', 1, 2, 0.0),
                                    ('2025-03-08T08-00-00Z', '2025-03-08T08:00:00Z', 1, 2, 0.0);
            INSERT INTO answers_raw VALUES
                ('2025-03-01T08-00-00Z', 'q1', 'openai', 'gpt-4o-mini', '2025-03-01T08:00:03Z', 'Which CRM?',
                 '1. Zorvane' || char(10) || '2. Quillfern', '{"prompt_tokens": 12, "completion_tokens": 34}', 0.000021),
                ('2025-03-01T08-00-00Z', 'q1', 'anthropic', 'claude-old', '2025-03-01T08:00:05Z', 'Which CRM?',
                 '1. Quillfern' || char(10) || '2. Tarnwillow', NULL, 0.002),
                ('2025-03-08T08-00-00Z', 'gone', 'openai', 'gpt-4o-mini', '2025-03-08T08:00:02Z', 'Which was it?',
                 'Nothing stands out.', NULL, NULL);
            INSERT INTO mentions VALUES ('2025-03-01T08-00-00Z', 'q1', 'anthropic', 'claude-old', 'Quillfern'),
                                        ('2025-03-01T08-00-00Z', 'q1', 'anthropic', 'claude-old', 'Tarnwillow');
            """;

    /** What later versions added. */
    static final String LATER = """
            ALTER TABLE mentions ADD sentiment;
            ALTER TABLE mentions ADD mention_context;
            UPDATE mentions SET sentiment = 'positive', mention_context = 'primary_recommendation' WHERE normalized_name = 'Quillfern';
            UPDATE mentions SET sentiment = 'negative' WHERE normalized_name = 'Tarnwillow';
            ALTER TABLE answers_raw ADD web_search_results_json;
            ALTER TABLE answers_raw ADD session_id;
            UPDATE answers_raw SET session_id = 's-1', web_search_results_json = '[{"type": "call"}, {"url": "https://a.example/"}]'
                WHERE model_name = 'claude-old';
            CREATE TABLE operations (run_id, intent_id, model_provider, model_name, operation_id, operation_prompt, result_text,
                                     tokens_used_input, cost_usd, timestamp_utc, depends_on, execution_order, skipped, error);
            INSERT INTO operations VALUES
                ('2025-03-01T08-00-00Z', 'q1', 'openai', 'gpt-4o-mini', 'gaps',
                 'Study: 1. Quillfern' || char(10) || '2. Tarnwillow', 'Write more.', 9, 0.01, '2025-03-01T08:00:07Z', NULL, 0, 0, NULL),
                ('2025-03-01T08-00-00Z', 'q1', 'openai', 'gpt-4o-mini', 'plan', '', '', 0, 0.0, '2025-03-01T08:00:08Z',
                 '["gaps"]', 1, 1, NULL);
            CREATE TABLE intent_classifications (run_id, intent_id, intent_type, buyer_stage, urgency_signal,
                                                 classification_confidence, extraction_cost_usd, timestamp_utc);
            INSERT INTO intent_classifications VALUES
                ('2025-03-01T08-00-00Z', 'q1', 'transactional', 'decision', 'high', 0.9, 0.0001, '2025-03-01T08:00:01Z'),
                ('2025-03-08T08-00-00Z', 'q1', 'informational', 'awareness', 'low', 0.6, 0.0, '2025-03-08T08:00:01Z');
            UPDATE runs SET total_cost_usd = 0.02 WHERE run_id = '2025-03-01T08-00-00Z';
            """;

    private OldHistory() {}

    static Path create(Path file, String script) throws SQLException {
        open(file, script).close();
        return file;
    }

    static Connection open(Path file, String script) throws SQLException {
        Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
        return connection;
    }
}
