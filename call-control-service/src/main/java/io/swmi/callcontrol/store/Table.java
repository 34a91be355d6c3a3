package io.swmi.callcontrol.store;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.Versioned;
import io.swmi.common.platform.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables of the live state, under their stored names. A commit writes each with one statement, however many rows it
 * changes.
 */
enum Table {
    POLICY("text"),
    CELL("text"),
    SITE("text"),
    PROFILE("bigint", "type"),
    REGISTRATION("bigint"),
    /** Copies of other services' settings. */
    KEPT_COPY("text", "type"),
    /** Monitored CCBS requests. */
    WATCH("uuid"),
    TRUNK("text"),
    /** Locations in other SwMIs. */
    ELSEWHERE("bigint"),
    LIVE_CALL("uuid"),
    OPEN_ALARM("uuid");

    private static final Map<String, Class<? extends Versioned>> KINDS =
            Stream.<List<? extends Class<? extends Versioned>>>of(
                            Profile.KINDS,
                            EmergencyRoutes.KINDS,
                            List.of(CcbsCommand.Terms.class),
                            List.of(ServiceRights.class))
                    .flatMap(List::stream)
                    .collect(Collectors.toMap(Message::typeOf, kind -> kind));

    private final String select;
    private final String upsert;
    private final String delete;

    /** The columns are the id, the document and then those that are named. */
    Table(String keyType, String... more) {
        String table = name().toLowerCase(Locale.ROOT);
        List<String> values =
                Stream.concat(Stream.of("document"), Stream.of(more)).toList();
        String columns = "id, " + String.join(", ", values);
        String stamp = isCopiedByStandby() ? ", stamp" : "";
        select = "SELECT " + columns + stamp + " FROM " + table;
        upsert = "INSERT INTO %s (%s) SELECT * FROM unnest(?::text[]::%s[]%s) ON CONFLICT (id) DO UPDATE SET %s"
                .formatted(
                        table,
                        columns,
                        keyType,
                        ", ?::text[]".repeat(values.size()),
                        values.stream()
                                .map(column -> column + " = excluded." + column)
                                .collect(Collectors.joining(
                                        ", ", "", isCopiedByStandby() ? ", stamp = excluded.stamp" : "")));
        delete = (isCopiedByStandby() ? "UPDATE %s SET document = NULL, stamp = DEFAULT" : "DELETE FROM %s")
                        .formatted(table)
                + " WHERE id = ANY (?::text[]::%s[])".formatted(keyType);
    }

    /** Whether a standby keeps its copy up to date, by the rows' stamps. */
    boolean isCopiedByStandby() {
        return name().equals("PROFILE") || name().equals("REGISTRATION");
    }

    String select() {
        return select;
    }

    /** Takes an array for each column. */
    String upsert() {
        return upsert;
    }

    /** Takes an array of ids. */
    String delete() {
        return delete;
    }

    String[] row(String id, Object document) {
        return document instanceof Versioned copy
                ? new String[] {id, Json.stored(document), Message.typeOf(copy.getClass())}
                : new String[] {id, Json.stored(document)};
    }

    Fact read(ResultSet row) throws SQLException {
        if (row.getString("document") == null) {
            Tsi gone = new Tsi(row.getLong("id"));
            return this == PROFILE
                    ? new Fact.ProfileSet(Profile.Deleted.unknown(gone))
                    : new Fact.RegistrationSet(gone, null, null);
        }
        String[] columns = new String[row.getMetaData().getColumnCount()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = row.getString(i + 1);
        }
        return read(columns);
    }

    /** The fact that loads a row into the state. */
    Fact read(String[] row) {
        String id = row[0];
        String document = row[1];
        return switch (this) {
            case POLICY -> new Fact.PolicySet(Json.read(document, Policy.class));
            case CELL -> new Fact.CellSet(new CellId(id), Json.read(document, Cell.class));
            case SITE -> new Fact.SiteSet(new SiteId(id), Json.read(document, Site.class));
            case PROFILE -> new Fact.ProfileSet((Profile) Json.read(document, requireNonNull(KINDS.get(row[2]))));
            case KEPT_COPY -> new Fact.CopyStored(Json.read(document, requireNonNull(KINDS.get(row[2]))));
            case TRUNK -> new Fact.TrunkSet(null, Json.read(document, Trunk.class));
            case ELSEWHERE -> new Fact.RemoteLocationSet(Json.read(document, RemoteLocation.class));
            case WATCH -> new Fact.CcbsRequestSet(CcbsId.of(id), null, Json.read(document, MonitoredRequest.class));
            case REGISTRATION ->
                new Fact.RegistrationSet(new Tsi(Long.parseLong(id)), null, Json.read(document, Registration.class));
            case OPEN_ALARM -> new Fact.AlarmSet(null, Json.read(document, Alarm.class));
            case LIVE_CALL -> new Fact.CallChanged(null, Json.read(document, Call.class));
        };
    }
}
