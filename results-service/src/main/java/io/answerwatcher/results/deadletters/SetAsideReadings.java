package io.answerwatcher.results.deadletters;

import io.answerwatcher.schemas.RawAnswer;
import io.answerwatcher.schemas.ReadingPlan;
import java.sql.Types;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Stops waiting for a reading that can never come, so that its run ends and says why. The answer stays, and counts in
 * no metric until a reading of it is stored.
 */
@Component
public class SetAsideReadings {
    private static final String MESSAGE = "The answer is stored but could not be read, so its mentions are unknown. "
            + "The operator finds the cause among the dead letters. Reading it again costs nothing.";

    private final JdbcClient jdbc;

    SetAsideReadings(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes the key of a mention event that cannot be stored. */
    public void giveUp(String key) {
        JobKey.parse(key).ifPresent(answerId -> giveUp(answerId, null));
    }

    /** Looks through a batch of raw answers for those that an extraction worker has sent back. */
    public void giveUpReturned(List<RawAnswer> batch) {
        for (RawAnswer answer : batch) {
            ReadingPlan plan = answer.getReading();
            if (plan != null && answer.getFromStore() && answer.getError() != null) {
                giveUp(answer.getJob().getJobId(), plan.getRevision());
            }
        }
    }

    private void giveUp(UUID answerId, @Nullable Integer revision) {
        jdbc.sql("""
                WITH unread AS (
                    UPDATE job SET read_due_at = NULL, error_code = 'reading_set_aside', error_message = :message
                    WHERE id = :id AND read_due_at IS NOT NULL AND revision = coalesce(:revision, revision)
                    RETURNING run_id, tenant_id)
                INSERT INTO run_change SELECT run_id, tenant_id FROM unread
                """)
                .param("message", MESSAGE)
                .param("id", answerId)
                .param("revision", revision, Types.INTEGER)
                .update();
    }
}
