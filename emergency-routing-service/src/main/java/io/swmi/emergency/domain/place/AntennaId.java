package io.swmi.emergency.domain.place;

/** What a phone is attached to, and whose position stands in for the caller's: a mobile cell or a WLAN access point. */
public sealed interface AntennaId permits MobileCellId, WlanNodeId {
    /** Reads what {@code toString} wrote. */
    static AntennaId parse(String text) {
        return text.contains("-") ? MobileCellId.of(text) : new WlanNodeId(text);
    }
}
