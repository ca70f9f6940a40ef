package io.answerwatcher.results.deadletters;

import io.answerwatcher.store.sql.Rows;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What has been replayed, and when. */
@Repository
class Replays {
    private final JdbcClient jdbc;

    Replays(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Replay add(DeadLetter letter) {
        return Rows.read(
                        jdbc.sql("""
                INSERT INTO dead_letter_replay (letter_id, set_aside_at, topic, key, reason) VALUES (?, ?, ?, ?, ?)
                RETURNING to_json(dead_letter_replay)
                """)
                                .params(letter.id(), Rows.timestamp(letter.setAsideAt()), letter.topic())
                                .param(letter.key())
                                .param(letter.reason()),
                        Replay.class)
                .getFirst();
    }

    /** Newest first. */
    List<Replay> before(long id, int limit) {
        return Rows.read(
                jdbc.sql("SELECT to_json(r) FROM dead_letter_replay r WHERE id < ? ORDER BY id DESC LIMIT ?")
                        .params(id, limit),
                Replay.class);
    }

    /** The same letters, each with the time of its last replay. */
    List<DeadLetter> mark(List<DeadLetter> letters) {
        List<Replay> replays = Rows.read(
                jdbc.sql("SELECT to_json(r) FROM dead_letter_replay r WHERE letter_id = ANY(?)")
                        .param(Rows.array(letters.stream().map(DeadLetter::id).toList())),
                Replay.class);
        return letters.stream()
                .map(letter -> letter.replayed(replays.stream()
                        .filter(replay -> replay.letterId().equals(letter.id())
                                && replay.setAsideAt().equals(letter.setAsideAt()))
                        .map(Replay::replayedAt)
                        .max(Instant::compareTo)
                        .orElse(null)))
                .toList();
    }
}
