package io.swmi.subscriber.tables;

import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.BulkChange;
import java.util.List;
import java.util.Map;

/** Maps one kind of identity to and from the rows of a file. */
interface IdentityColumns {
    Column NAME = Column.optional("name");

    /** The first holds the identity. */
    List<Column> all();

    /** The stored settings, or the defaults, with the row's values applied. */
    Settings merge(Row row, Settings stored, BulkChange change);

    /** In the order of the columns. */
    List<?> cells(Tsi tsi, Settings stored);

    /** The users that the row names, by their columns. */
    Map<Column, Tsi> users(Row row);

    static String name(Row row, Settings stored) {
        return row.has(NAME) ? row.text(NAME) : stored.name();
    }
}
