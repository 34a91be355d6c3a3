package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.swmi.common.platform.Json;
import io.swmi.emergency.domain.sms.Segment;
import io.swmi.emergency.domain.sms.SmsPart;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The parts of concatenated SMS, for any thread. They are in PostgreSQL because each may come to another replica. */
@Component
public final class SmsPartStore {
    private final JdbcClient jdbc;

    SmsPartStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The key that the parts of one message share. */
    public static String messageKey(SmsPart part) {
        Segment segment = requireNonNull(part.content().segment());
        return Json.text(List.of(part.from(), part.to(), segment.reference(), segment.total()));
    }

    /** Stores a part, and returns all the stored parts of its message. */
    public List<SmsPart> add(SmsPart part, Instant now) {
        String message = messageKey(part);
        int number = requireNonNull(part.content().segment()).number();
        String body = Json.stored(part);
        // A reference has eight bits, so a new message may have that of one that is done.
        jdbc.sql("""
                DELETE FROM sms_part WHERE message = ? AND done
                    AND EXISTS (SELECT FROM sms_part WHERE message = ? AND number = ? AND done AND body <> ?)""").params(message, message, number, body).update();
        jdbc.sql("""
                INSERT INTO sms_part (message, number, at, body) VALUES (?, ?, ?::timestamptz, ?)
                ON CONFLICT (message, number) DO UPDATE SET body = excluded.body""").params(message, number, now.toString(), body).update();
        return jdbc.sql("SELECT body FROM sms_part WHERE message = ? ORDER BY number")
                .param(message)
                .query((row, index) -> Json.read(row.getString("body"), SmsPart.class))
                .list();
    }

    public void markDone(String message) {
        jdbc.sql("UPDATE sms_part SET done = true WHERE message = ?")
                .param(message)
                .update();
    }

    /** The messages that have been missing a part since before the given time. */
    public Collection<List<SmsPart>> incomplete(Instant before) {
        return jdbc
                .sql("""
                SELECT body FROM sms_part WHERE message IN (
                    SELECT message FROM sms_part WHERE NOT done AND at < ?::timestamptz LIMIT 100) ORDER BY number""")
                .param(before.toString())
                .query((row, index) -> Json.read(row.getString("body"), SmsPart.class))
                .list()
                .stream()
                .collect(Collectors.groupingBy(SmsPartStore::messageKey))
                .values();
    }

    public void deleteDone(Instant before) {
        jdbc.sql(
                        "DELETE FROM sms_part WHERE message IN (SELECT message FROM sms_part WHERE done AND at < ?::timestamptz) AND done")
                .param(before.toString())
                .update();
    }
}
