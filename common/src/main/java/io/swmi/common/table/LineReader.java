package io.swmi.common.table;

import org.jspecify.annotations.Nullable;

/** Reads the lines of a CSV file or of one sheet. Used by one thread. */
interface LineReader extends AutoCloseable {
    /** The next line that is not empty, or null at the end. */
    @Nullable
    Line next();

    /** Refuses the line that was read last if its values may not line up with the header. */
    default void checkWidth(Line line, Header header) {}

    /** Records the faults that show only at the end. */
    default void finish(Header header, RowFaults faults) {}

    @Override
    void close();
}
