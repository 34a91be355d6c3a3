package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.WlanNodeId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads and changes the positions of mobile cells and WLAN nodes, for any thread. */
@Component
public final class AntennaStore {
    /** Each takes about 150 bytes of every replica's heap. */
    private static final int ANTENNAS_MAX = 1_000_000;

    private static final int BATCH = 10_000;

    /** A mobile cell or WLAN node as the API shows it. */
    public record Antenna(String id, double latitude, double longitude) {
        public static Antenna of(AntennaId id, Position position) {
            return new Antenna(id.toString(), position.latitude(), position.longitude());
        }
    }

    private final JdbcClient jdbc;
    private final ProvisioningChanges changes;
    private final RoutingCache cache;

    AntennaStore(JdbcClient jdbc, ProvisioningChanges changes, RoutingCache cache) {
        this.jdbc = jdbc;
        this.changes = changes;
        this.cache = cache;
    }

    public Antenna get(AntennaId id) {
        return find(id).orElseThrow(
                        () -> Refusal.notFound((id instanceof WlanNodeId ? "WLAN node " : "mobile cell ") + id));
    }

    public List<Antenna> list(boolean wlan, @Nullable AntennaId after, int count) {
        return jdbc.sql(
                        "SELECT id, latitude, longitude FROM antenna WHERE wlan = ? AND id > ? AND latitude IS NOT NULL ORDER BY id LIMIT ?")
                .params(wlan, Objects.toString(after, ""), count)
                .query(Antenna.class)
                .list();
    }

    /** Returns whether it is new. */
    public boolean put(AntennaId id, Position position, Preconditions preconditions) {
        return changes.change(version -> {
            preconditions.require(find(id).map(ETags::ofContent).orElse(null));
            return write(Map.of(id, position), version).created() == 1;
        });
    }

    public ImportCounts putAll(Map<AntennaId, Position> positions, boolean dryRun) {
        return dryRun ? count(positions) : changes.change(version -> write(positions, version));
    }

    public void delete(AntennaId id, Preconditions preconditions) {
        changes.change(version -> {
            preconditions.require(ETags.ofContent(get(id)));
            return jdbc.sql(
                            "UPDATE antenna SET version = ?, latitude = NULL, longitude = NULL WHERE wlan = ? AND id = ?")
                    .params(version, id instanceof WlanNodeId, id.toString())
                    .update();
        });
    }

    private Optional<Antenna> find(AntennaId id) {
        return cache.position(id).map(position -> Antenna.of(id, position));
    }

    private ImportCounts count(Map<AntennaId, Position> positions) {
        int created = (int) positions.keySet().stream()
                .filter(id -> cache.position(id).isEmpty())
                .count();
        if (cache.antennaCount() + created > ANTENNAS_MAX) {
            throw Refusal.conflict(
                    "LIMIT_REACHED", "there can be at most " + ANTENNAS_MAX + " mobile cells and WLAN nodes");
        }
        return new ImportCounts(created, positions.size() - created);
    }

    /** Skips unchanged positions, which in a repeated import is nearly all. */
    private ImportCounts write(Map<AntennaId, Position> positions, long version) {
        ImportCounts counts = count(positions);
        List<Map.Entry<AntennaId, Position>> moved = positions.entrySet().stream()
                .filter(each -> !cache.position(each.getKey()).equals(Optional.of(each.getValue())))
                .toList();
        for (int start = 0; start < moved.size(); start += BATCH) {
            List<Map.Entry<AntennaId, Position>> batch = moved.subList(start, Math.min(moved.size(), start + BATCH));
            jdbc.sql("""
                    INSERT INTO antenna (version, wlan, id, latitude, longitude)
                    SELECT ?, * FROM unnest(?::boolean[], ?::text[], ?::float8[], ?::float8[])
                    ON CONFLICT (wlan, id) DO UPDATE
                    SET version = excluded.version, latitude = excluded.latitude, longitude = excluded.longitude""")
                    .param(version)
                    .param(batch.stream()
                            .map(each -> each.getKey() instanceof WlanNodeId)
                            .toArray(Boolean[]::new))
                    .param(batch.stream().map(each -> each.getKey().toString()).toArray(String[]::new))
                    .param(batch.stream()
                            .mapToDouble(each -> each.getValue().latitude())
                            .toArray())
                    .param(batch.stream()
                            .mapToDouble(each -> each.getValue().longitude())
                            .toArray())
                    .update();
        }
        return counts;
    }
}
