package io.swmi.common.messages;

import org.jspecify.annotations.Nullable;

/** Where a cell is, for the choice of its emergency destinations. */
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
