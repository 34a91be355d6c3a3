package io.swmi.common.table;

import org.jspecify.annotations.Nullable;

/** A file read in one way: with one separator, or one of its sheets. */
interface LineReader extends AutoCloseable {
    /** The next line that is not empty, or null at the end. */
    @Nullable
    Line next();

    /** Refuses the line that was read last if its values may not stand under their titles. */
    default void checkWidth(Line line, Header header) {}

    /** Notes the faults that show only at the end. */
    default void finish(Header header, RowFaults faults) {}

    @Override
    void close();
}
