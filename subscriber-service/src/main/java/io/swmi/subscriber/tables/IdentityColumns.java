package io.swmi.subscriber.tables;

import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.BulkChange;
import java.util.List;
import java.util.Map;

/** How one kind of identity stands in a row. */
interface IdentityColumns {
    Column NAME = Column.optional("name");

    /** The first holds the identity. */
    List<Column> all();

    /** What the row makes of the stored settings, or of the defaults. */
    Settings merge(Row row, Settings stored, BulkChange change);

    /** In the order of the columns. */
    List<?> cells(Tsi tsi, Settings stored);

    /** The users that the row names, by their columns. */
    Map<Column, Tsi> users(Row row);

    static String name(Row row, Settings stored) {
        return row.has(NAME) ? row.text(NAME) : stored.name();
    }
}
