package io.swmi.subscriber.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.ServiceProfile;
import io.swmi.subscriber.domain.Settings;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A change of many identities in one transaction, on its thread. All get the same version, so each is written at most
 * once.
 */
public final class BulkChange {
    public static final int PROFILES_MAX = 1000;

    static final String SELECT = "SELECT tsi, version, kind, settings FROM identity ";

    private static final String GIVEN = "unnest(?::bigint[], ?::text[], ?::text[]) AS given (tsi, name, settings)";
    private static final String INSERT =
            "INSERT INTO identity (kind, version, tsi, name, settings) SELECT ?, ?, tsi, name, settings::jsonb FROM "
                    + GIVEN;
    private static final String UPDATE =
            "UPDATE identity SET kind = ?, version = ?, name = given.name, settings = given.settings::jsonb FROM "
                    + GIVEN + " WHERE identity.tsi = given.tsi";

    /** Beyond this many identities the work pauses half of the time, since calls may share its database and disk. */
    private static final int UNTHROTTLED_MAX = 5000;

    private static final Duration PAUSE_MAX = Duration.ofMillis(250);

    private final JdbcClient jdbc;
    private final ServiceProfileRows profileRows;
    private final ProfileBatcher batcher;
    private final ChangeCounters counters;
    private final long version;
    private final Map<ServiceProfileId, ServiceProfile.Named> profiles = new HashMap<>();
    private final List<String> changedProfiles = new ArrayList<>();
    private final List<Identity> created = new ArrayList<>();
    private final List<Identity> replaced = new ArrayList<>();
    private boolean writing;
    private int written;
    private long resumedNanos = System.nanoTime();

    BulkChange(
            JdbcClient jdbc,
            ServiceProfileRows profileRows,
            ProfileBatcher batcher,
            ChangeCounters counters,
            boolean dryRun) {
        this.jdbc = jdbc;
        this.profileRows = profileRows;
        this.batcher = batcher;
        this.counters = counters;
        writing = !dryRun;
        version =
                jdbc.sql("SELECT nextval('identity_version')").query(Long.class).single();
        profileRows.after(null, PROFILES_MAX).forEach(profile -> profiles.put(profile.id(), profile));
    }

    /** As they are stored, without their service profiles' rights. */
    public Map<Tsi, Identity> find(List<Tsi> identities) {
        Map<Tsi, Identity> found = new HashMap<>();
        jdbc.sql(SELECT + "WHERE tsi = ANY (?)").param(bits(identities)).query(row -> {
            Identity identity = read(row);
            found.put(identity.tsi(), identity);
        });
        return found;
    }

    public Set<Tsi> groupsAmong(List<Tsi> identities) {
        return identities.isEmpty()
                ? Set.of()
                : jdbc.sql("SELECT tsi FROM identity WHERE kind = 'GROUP' AND tsi = ANY (?)")
                        .param(bits(identities))
                        .query((row, number) -> new Tsi(row.getLong(1)))
                        .set();
    }

    public ServiceProfile.@Nullable Named findProfile(ServiceProfileId id) {
        return profiles.get(id);
    }

    public ServiceProfile.Named profile(ServiceProfileId id) {
        return Optional.ofNullable(findProfile(id)).orElseThrow(() -> ServiceProfile.unknown(id));
    }

    /** A transaction puts identities of one kind. */
    public void put(Tsi tsi, Settings settings, boolean isNew) {
        if (!writing) {
            return;
        }
        (isNew ? created : replaced).add(new Identity(tsi, version, settings));
        if (created.size() + replaced.size() == settings.kind().batchSize()) {
            write();
        }
    }

    /** Its users' rows stay as they are, but call control is told the new rights of each. */
    public void put(ServiceProfileId id, ServiceProfile rights) {
        boolean isNew = !profiles.containsKey(id);
        if (Set.of("import", "export").contains(id.value())) {
            throw Refusal.invalid("id", "import and export are the names of routes");
        }
        if (isNew && profiles.size() == PROFILES_MAX) {
            throw Refusal.conflict(
                    "TOO_MANY_SERVICE_PROFILES", "there may be at most " + PROFILES_MAX + " service profiles");
        }
        profiles.put(id, new ServiceProfile.Named(id, version, rights));
        if (!writing) {
            return;
        }
        profileRows.save(profile(id));
        counters.countProfile(isNew ? ChangeCounters.Change.CREATED : ChangeCounters.Change.REPLACED);
        if (!isNew) {
            changedProfiles.add(id.value());
        }
    }

    /** For an import that will be refused, and reads on only to list its other errors. */
    public void stopWriting() {
        writing = false;
    }

    public MembershipStaging memberships() {
        return new MembershipStaging(jdbc);
    }

    void finish() {
        write();
        if (!changedProfiles.isEmpty()) {
            jdbc.sql(SELECT + "WHERE settings ->> 'serviceProfile' = ANY (?)")
                    .param(changedProfiles.toArray(String[]::new))
                    .withFetchSize(Kind.SUBSCRIBER.batchSize())
                    .query(row -> {
                        batcher.add(read(row).effective(this::profile));
                    });
        }
        batcher.flush();
    }

    static Identity read(ResultSet row) throws SQLException {
        return new Identity(
                new Tsi(row.getLong(1)),
                row.getLong(2),
                Json.read(row.getString(4), Kind.valueOf(row.getString(3)).settings()));
    }

    private void write() {
        write(INSERT, created, ChangeCounters.Change.CREATED);
        write(UPDATE, replaced, ChangeCounters.Change.REPLACED);
    }

    private void write(String sql, List<Identity> unwritten, ChangeCounters.Change change) {
        if (unwritten.isEmpty()) {
            return;
        }
        Kind kind = unwritten.get(0).settings().kind();
        jdbc.sql(sql)
                .params(
                        kind.name(),
                        version,
                        bits(unwritten.stream().map(Identity::tsi).toList()),
                        unwritten.stream().map(each -> each.settings().name()).toArray(String[]::new),
                        unwritten.stream()
                                .map(each -> Json.text(each.settings()))
                                .toArray(String[]::new))
                .update();
        unwritten.forEach(identity -> batcher.add(identity.effective(this::profile)));
        counters.count(kind, change, unwritten.size());
        written += unwritten.size();
        unwritten.clear();
        if (written > UNTHROTTLED_MAX) {
            LockSupport.parkNanos(Math.min(System.nanoTime() - resumedNanos, PAUSE_MAX.toNanos()));
        }
        resumedNanos = System.nanoTime();
    }

    private static long[] bits(List<Tsi> identities) {
        return identities.stream().mapToLong(Tsi::bits).toArray();
    }
}
