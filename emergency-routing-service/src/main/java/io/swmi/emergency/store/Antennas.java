package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.web.ETags;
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

/** The one way to change the position of a mobile cell or a WLAN node. */
@Component
public final class Antennas {
    /** Each takes about 150 bytes of every replica's heap. */
    private static final int ANTENNAS_MAX = 1_000_000;

    private static final int BATCH = 10_000;

    /** One as it is shown. */
    public record Antenna(String id, double latitude, double longitude) {
        public static Antenna of(AntennaId id, Position position) {
            return new Antenna(id.toString(), position.latitude(), position.longitude());
        }
    }

    private final JdbcClient jdbc;
    private final Revisions revisions;
    private final Copy copy;

    Antennas(JdbcClient jdbc, Revisions revisions, Copy copy) {
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.copy = copy;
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
    public boolean put(AntennaId id, Position position, @Nullable String ifMatch) {
        return revisions.change(version -> {
            ETags.require(ifMatch, find(id).map(ETags::ofContent).orElse(null));
            return write(Map.of(id, position), version).created() == 1;
        });
    }

    public ImportCounts putAll(Map<AntennaId, Position> positions, boolean dryRun) {
        return dryRun ? count(positions) : revisions.change(version -> write(positions, version));
    }

    public void delete(AntennaId id, @Nullable String ifMatch) {
        revisions.change(version -> {
            ETags.require(ifMatch, ETags.ofContent(get(id)));
            return jdbc.sql(
                            "UPDATE antenna SET version = ?, latitude = NULL, longitude = NULL WHERE wlan = ? AND id = ?")
                    .params(version, id instanceof WlanNodeId, id.toString())
                    .update();
        });
    }

    private Optional<Antenna> find(AntennaId id) {
        return copy.position(id).map(position -> Antenna.of(id, position));
    }

    private ImportCounts count(Map<AntennaId, Position> positions) {
        int created = (int) positions.keySet().stream()
                .filter(id -> copy.position(id).isEmpty())
                .count();
        if (copy.antennaCount() + created > ANTENNAS_MAX) {
            throw Refusal.conflict(
                    "LIMIT_REACHED", "there can be at most " + ANTENNAS_MAX + " mobile cells and WLAN nodes");
        }
        return new ImportCounts(created, positions.size() - created);
    }

    /** Passes over those that have not moved, which in a repeated import is nearly all. */
    private ImportCounts write(Map<AntennaId, Position> positions, long version) {
        ImportCounts counts = count(positions);
        List<Map.Entry<AntennaId, Position>> moved = positions.entrySet().stream()
                .filter(each -> !copy.position(each.getKey()).equals(Optional.of(each.getValue())))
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
