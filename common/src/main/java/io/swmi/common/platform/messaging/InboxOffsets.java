package io.swmi.common.platform.messaging;

import io.swmi.common.platform.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The next offset to read of each topic, stored in the service's database and not in Kafka. Thread-safe. */
public final class InboxOffsets {
    /** The stored offset is not what this reader last saw: another replica has handled these records. */
    static final class OffsetConflict extends RuntimeException {
        OffsetConflict() {
            super("another replica has handled these records", null, false, false);
        }
    }

    private final JdbcClient jdbc;

    public InboxOffsets(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The next offset to read. A topic that has been created anew has another id, and is read from its start. */
    public long next(String topic, String topicId) {
        return jdbc.sql("""
                        INSERT INTO inbox AS old (topic, topic_id, next_offset) VALUES (?, ?, 0)
                        ON CONFLICT (topic) DO UPDATE SET topic_id = excluded.topic_id,
                            next_offset = CASE WHEN old.topic_id = excluded.topic_id THEN old.next_offset ELSE 0 END
                        RETURNING next_offset""").params(topic, topicId).query(Long.class).single();
    }

    public boolean hasRead(String topic) {
        return jdbc.sql("SELECT EXISTS (SELECT FROM inbox WHERE topic = ?)")
                .param(topic)
                .query(Boolean.class)
                .single();
    }

    /** Needs no transaction, so it is only for a reader that may handle a record twice. */
    public void set(String topic, long next) {
        jdbc.sql("UPDATE inbox SET next_offset = ? WHERE topic = ?")
                .params(next, topic)
                .update();
    }

    public void forget(String topic) {
        jdbc.sql("DELETE FROM inbox WHERE topic = ?").param(topic).update();
    }

    static Sql advanceStatement(String topic, String topicId, long from, long to) {
        return Sql.of("""
                UPDATE inbox SET next_offset = CASE WHEN topic_id = ? AND next_offset = ? THEN ?
                    ELSE fail('another replica has handled these records') END
                WHERE topic = ?""", topicId, from, to, topic);
    }

    void advance(String topic, String topicId, long from, long to) {
        int rows = jdbc.sql("UPDATE inbox SET next_offset = ? WHERE topic = ? AND topic_id = ? AND next_offset = ?")
                .params(to, topic, topicId, from)
                .update();
        if (rows == 0) {
            throw new OffsetConflict();
        }
    }
}
