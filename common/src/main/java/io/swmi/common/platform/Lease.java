package io.swmi.common.platform;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A lease that makes one replica the owner of a service's state. It is one row in PostgreSQL, on the database's clock.
 * Time only decides when another replica may take over; safety comes from the epoch, which every write checks.
 * Thread-safe.
 */
public final class Lease {

    /**
     * Who has the lease, or had it last.
     *
     * @param sinceRenewal how long ago it was last renewed
     */
    public record Holder(long epoch, @Nullable String address, Duration sinceRenewal) {}

    /** A holder whose connection has closed is replaced after a third of the lease. */
    private static final int EARLY_TAKEOVER_DIVISOR = 3;

    private static final String EPOCH_OR_FAIL =
            "CASE WHEN epoch = ? THEN epoch ELSE fail('the lease has passed to another replica') END";

    private final Supplier<@Nullable String> address;
    private final JdbcClient jdbc;
    private final Duration duration;
    private final UUID holder = UUID.randomUUID();
    private volatile @Nullable String advertised;

    public Lease(JdbcClient jdbc, Duration duration) {
        this(jdbc, duration, () -> null);
    }

    /** For a holder to which other replicas forward. */
    public Lease(JdbcClient jdbc, Duration duration, Supplier<@Nullable String> address) {
        this.address = address;
        this.jdbc = jdbc;
        this.duration = duration;
    }

    /** Whether the next renewal will store a new address. */
    public boolean hasNewAddress() {
        return !Objects.equals(advertised, address.get());
    }

    public Duration duration() {
        return duration;
    }

    public Holder holder() {
        return jdbc.sql("SELECT epoch, address, extract(epoch FROM clock_timestamp() - renewed_at) * 1000 FROM lease")
                .query((row, number) ->
                        new Holder(row.getLong(1), row.getString(2), Duration.ofMillis((long) row.getDouble(3))))
                .single();
    }

    /**
     * A new epoch, unless another replica holds the lease. It waits for the row's lock, so once it returns, every
     * transaction of an earlier epoch has ended. A holder that has stopped renewing and whose connection
     * has closed is replaced before its lease expires.
     */
    public Optional<Long> acquire() {
        return jdbc.sql("""
                UPDATE lease SET epoch = epoch + 1, holder = ?, address = ?, backend = pg_backend_pid(),
                    renewed_at = clock_timestamp(), expires_at = clock_timestamp() + ? * interval '1 ms'
                WHERE CASE WHEN holder = ? OR expires_at < clock_timestamp() THEN true
                    WHEN renewed_at + (expires_at - renewed_at) / ? > clock_timestamp() THEN false
                    ELSE NOT EXISTS (SELECT FROM pg_stat_activity WHERE pid = backend) END
                RETURNING epoch""")
                .param(holder)
                .param(address.get())
                .params(duration.toMillis(), holder, EARLY_TAKEOVER_DIVISOR)
                .query(Long.class)
                .optional();
    }

    /**
     * Fails if the epoch is over, and keeps it from ending before the commit. A write goes in one statement with it, so an
     * owner that freezes holds no lock that its successor would wait for.
     */
    public Sql check(long epoch) {
        return Sql.of("SELECT " + EPOCH_OR_FAIL + " FROM lease FOR NO KEY UPDATE", epoch);
    }

    /**
     * Like {@link #check}, and extends the lease. Not for every write: during a long transaction, such as an import,
     * PostgreSQL keeps every version of the row, and each commit would have to scan them all.
     */
    public Sql renewal(long epoch) {
        advertised = address.get();
        return Sql.of(
                "UPDATE lease SET epoch = " + EPOCH_OR_FAIL + """
                , address = nullif(?, ''), backend = pg_backend_pid(),
                renewed_at = clock_timestamp(), expires_at = clock_timestamp() + ? * interval '1 ms' RETURNING epoch""",
                epoch,
                requireNonNullElse(advertised, ""),
                duration.toMillis());
    }

    /** Lets another replica take over at once. */
    public void release() {
        jdbc.sql("UPDATE lease SET expires_at = renewed_at WHERE holder = ?")
                .param(holder)
                .update();
    }
}
