package io.swmi.common.messages;

import java.time.Instant;
import java.util.regex.Pattern;

/**
 * A radio has sent a LIP short location report (ETSI TS 100 392-18-1).
 *
 * @param data the short data in hex, from the protocol identifier on
 */
@Message.Type("io.swmi.location-report")
public record LocationReport(Tsi from, CellId cell, String data, Instant at) implements Message {
    private static final Pattern HEX = Pattern.compile("(\\p{XDigit}{2}){1,256}");

    public LocationReport {
        Refusal.required("from", from);
        Refusal.required("cell", cell);
        Refusal.required("at", at);
        if (!HEX.matcher(Refusal.required("data", data)).matches()) {
            throw Refusal.invalid("data", "must be 1 to 256 bytes in hexadecimal");
        }
    }

    @Override
    public String key() {
        return from.toString();
    }
}
