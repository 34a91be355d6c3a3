package io.swmi.emergency.store;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NumberPlan;
import io.swmi.emergency.domain.number.NumberTable;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The PSAPs, numbers and antennas in memory, for any thread to read. Its own thread polls the database for changes. */
@Component
@DependsOnDatabaseInitialization
public final class RoutingCache extends Worker {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final int FETCH_SIZE = 5000;

    /** The operator's table for a country. */
    public record StoredTable(long version, NumberTable table) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Map<AntennaId, Position> antennas = new ConcurrentHashMap<>();
    private final NavigableMap<Mcc, StoredTable> tables = new ConcurrentSkipListMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile PsapDirectory directory = new PsapDirectory(List.of());
    private volatile long revision;

    RoutingCache(JdbcClient jdbc, TransactionTemplate transaction, MeterRegistry meters) {
        super("emergency-copy");
        this.jdbc = jdbc;
        this.transaction = transaction;
        Gauge.builder("swmi.emergency.psaps", () -> directory.psaps().size())
                .description("PSAPs")
                .register(meters);
        Gauge.builder("swmi.emergency.psaps.unavailable", () -> count(psap -> !psap.available()))
                .description("PSAPs that are marked unavailable")
                .register(meters);
        Gauge.builder("swmi.emergency.psaps.default", () -> count(psap -> psap.isDefault() && psap.available()))
                .description("Default PSAPs that are available; with none, a call outside every area has no route")
                .register(meters);
        Gauge.builder("swmi.emergency.antennas", antennas::size)
                .description("Mobile cells and WLAN nodes with a position")
                .register(meters);
    }

    public PsapDirectory directory() {
        return directory;
    }

    public Optional<Position> position(AntennaId antenna) {
        return Optional.ofNullable(antennas.get(antenna));
    }

    public NavigableMap<Mcc, StoredTable> tables() {
        return Collections.unmodifiableNavigableMap(tables);
    }

    public NumberPlan plan(Mcc mcc) {
        StoredTable stored = tables.get(mcc);
        return new NumberPlan(mcc, stored == null ? NumberTable.NONE : stored.table);
    }

    public long revision() {
        return revision;
    }

    /** The listener must return at once. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    int antennaCount() {
        return antennas.size();
    }

    /** Loads before any port opens, so that no call is routed from an incomplete cache. */
    @Override
    public void start() {
        catchUp();
        super.start();
    }

    @Override
    public int getPhase() {
        return PHASE - 1;
    }

    @Override
    protected void work() throws InterruptedException {
        catchUp();
        awaitWakeUp(POLL);
    }

    /** The connection is taken before the monitor, so that its holder never waits for the pool. */
    void catchUp() {
        transaction.executeWithoutResult(status -> readChanges());
    }

    /** Needs a transaction that has written nothing yet. A row that is newer than {@code latest} is just read twice. */
    synchronized void readChanges() {
        long latest = jdbc.sql("SELECT latest FROM revision").query(Long.class).single();
        if (latest == revision) {
            return;
        }
        readPsaps();
        changed("SELECT mcc, version, numbers FROM number_table", row -> {
            Mcc mcc = new Mcc(row.getInt("mcc"));
            String numbers = row.getString("numbers");
            if (numbers == null) {
                tables.remove(mcc);
            } else {
                tables.put(mcc, new StoredTable(row.getLong("version"), Json.read(numbers, NumberTable.class)));
            }
        });
        changed("SELECT id, latitude, longitude FROM antenna", row -> {
            AntennaId id = AntennaId.parse(row.getString("id"));
            if (row.getObject("latitude") == null) {
                antennas.remove(id);
            } else {
                antennas.put(id, new Position(row.getDouble("latitude"), row.getDouble("longitude")));
            }
        });
        revision = latest;
        listeners.forEach(Runnable::run);
    }

    private void readPsaps() {
        Map<PsapId, Optional<Psap>> changes = new HashMap<>();
        changed("SELECT id, version, changed_at, settings FROM psap", row -> {
            PsapId id = new PsapId(row.getString("id"));
            String settings = row.getString("settings");
            changes.put(
                    id,
                    settings == null
                            ? Optional.empty()
                            : Optional.of(new Psap(
                                    id,
                                    row.getLong("version"),
                                    row.getObject("changed_at", OffsetDateTime.class)
                                            .toInstant(),
                                    Secrets.hash(settings),
                                    Json.read(settings, PsapSettings.class))));
        });
        if (!changes.isEmpty()) {
            directory = new PsapDirectory(Stream.concat(
                            directory.psaps().values().stream().filter(psap -> !changes.containsKey(psap.id())),
                            changes.values().stream().flatMap(Optional::stream))
                    .toList());
        }
    }

    private void changed(String select, RowCallbackHandler handler) {
        jdbc.sql(select + " WHERE version > ?")
                .withFetchSize(FETCH_SIZE)
                .param(revision)
                .query(handler);
    }

    private long count(Predicate<PsapSettings> test) {
        return directory.psaps().values().stream()
                .map(Psap::settings)
                .filter(test)
                .count();
    }
}
