package io.swmi.common.messages;

import org.jspecify.annotations.Nullable;

/** A cell's coordinates, from which its emergency destinations are chosen. */
@Message.Type("io.swmi.cell")
public record CellPlace(
        CellId cell, @Nullable Double latitude, @Nullable Double longitude, boolean deleted) implements Message {
    public CellPlace {
        Refusal.required("cell", cell);
    }

    @Override
    public String key() {
        return cell.toString();
    }
}
