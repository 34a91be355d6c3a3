package io.swmi.emergency.domain.place;

/** A mobile cell or a WLAN access point. Its position is used for a caller who sends none. */
public sealed interface AntennaId permits MobileCellId, WlanNodeId {
    /** Reads what {@code toString} wrote. */
    static AntennaId parse(String text) {
        return text.contains("-") ? MobileCellId.of(text) : new WlanNodeId(text);
    }
}
