package io.swmi.subscriber.store;

import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A temporary table in which PostgreSQL holds an import's memberships and sorts them by group, to spare the heap. */
public final class MembershipStaging {
    private static final int BATCH_SIZE = 5000;

    /** One line of the file: it adds the user to the group or, with {@code member} false, removes it. */
    public record Membership(int line, Tsi group, Tsi user, boolean member) {}

    private final JdbcClient jdbc;
    private final List<Membership> unwritten = new ArrayList<>();

    MembershipStaging(JdbcClient jdbc) {
        this.jdbc = jdbc;
        jdbc.sql(
                        "CREATE TEMPORARY TABLE membership_row (line int, gtsi bigint, itsi bigint, member boolean) ON COMMIT DROP")
                .update();
    }

    public void add(Membership membership) {
        unwritten.add(membership);
        if (unwritten.size() == BATCH_SIZE) {
            write();
        }
    }

    /** By group, and within one in the order of the file. The reader is also told whether the user is really a group. */
    public void forEach(BiConsumer<Membership, Boolean> reader) {
        write();
        jdbc.sql("""
                        SELECT line, gtsi, itsi, member, tsi IS NOT NULL
                        FROM membership_row LEFT JOIN identity ON tsi = itsi AND kind = 'GROUP'
                        ORDER BY gtsi, line""").withFetchSize(BATCH_SIZE).query(row -> {
            reader.accept(
                    new Membership(row.getInt(1), new Tsi(row.getLong(2)), new Tsi(row.getLong(3)), row.getBoolean(4)),
                    row.getBoolean(5));
        });
    }

    private void write() {
        jdbc.sql("INSERT INTO membership_row SELECT * FROM unnest(?::int[], ?::bigint[], ?::bigint[], ?::boolean[])")
                .params(
                        unwritten.stream().mapToInt(Membership::line).toArray(),
                        unwritten.stream().mapToLong(each -> each.group.bits()).toArray(),
                        unwritten.stream().mapToLong(each -> each.user.bits()).toArray(),
                        unwritten.stream().map(Membership::member).toArray(Boolean[]::new))
                .update();
        unwritten.clear();
    }
}
