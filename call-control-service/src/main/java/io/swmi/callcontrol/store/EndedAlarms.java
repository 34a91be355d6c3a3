package io.swmi.callcontrol.store;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Purge;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads and purges the alarms that have been ended. They never change, so any thread reads them without the writer. */
@Component
public final class EndedAlarms {
    private static final UUID AFTER_ALL = new UUID(-1, -1);

    private final JdbcClient jdbc;
    private final Purge purge;
    private final Duration keep;

    EndedAlarms(JdbcClient jdbc, Purge purge, HistorySettings settings) {
        this.jdbc = jdbc;
        this.purge = purge;
        keep = settings.keep();
    }

    public Optional<Alarm> find(AlarmId id) {
        return jdbc.sql("SELECT document FROM ended_alarm WHERE id = ?")
                .param(id.value())
                .query(EndedAlarms::alarm)
                .optional();
    }

    /** The newest first. */
    public List<Alarm> list(@Nullable Tsi radio, @Nullable AlarmId before, int rows) {
        return jdbc.sql("SELECT document FROM ended_alarm WHERE id < :before"
                        + (radio == null ? "" : " AND radio = :radio") + " ORDER BY id DESC LIMIT :rows")
                .param("before", before == null ? AFTER_ALL : before.value())
                .param("radio", radio == null ? 0 : radio.bits())
                .param("rows", rows)
                .query(EndedAlarms::alarm)
                .list();
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        purge.olderThan(keep, "ended_alarm", "ended_at");
    }

    private static Alarm alarm(ResultSet row, int number) throws SQLException {
        return Json.read(row.getString("document"), Alarm.class);
    }
}
