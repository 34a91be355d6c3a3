package io.swmi.common.messages;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pre-coded status or a short data message. The SwMI passes the data on untouched.
 *
 * @param to absent only for an emergency status that is meant for nobody in particular
 * @param data hexadecimal
 * @param bits how many bits of the data count; all of them if absent
 */
public record ShortMessage(
        Tsi from,
        @Nullable Tsi to,
        @Nullable Integer status,
        @Nullable String data,
        @Nullable Integer bits) {
    /** EN 300 392-2, 14.8.34. */
    private static final int EMERGENCY = 0;
    /** EN 300 392-2, 14.8.38. */
    private static final int BITS_MAX = 2047;

    /** The protocol identifier 10, the PDU type 0, and 84 bits in all (ETSI TS 100 392-18-1). */
    private static final Pattern LIP_SHORT_REPORT = Pattern.compile("0[Aa][0-3]\\p{XDigit}{19}");

    private static final Pattern HEX = Pattern.compile("\\p{XDigit}*");

    public ShortMessage {
        Refusal.required("from", from);
        if ((status == null) == (data == null)) {
            throw Refusal.invalid("a message has either a status or data");
        }
        if (status != null) {
            Refusal.inRange("status", status, 0, 0xFFFF);
        }
        if (status == null || status != EMERGENCY) {
            Refusal.required("to", to);
        }
        if (data != null) {
            bits = checkData(data, bits);
        } else if (bits != null) {
            throw Refusal.invalid("bits", "goes with data only");
        }
    }

    public boolean isEmergency() {
        return status != null && status == EMERGENCY;
    }

    /** Whether it is a LIP short location report. */
    public boolean isLocationReport() {
        return data != null && LIP_SHORT_REPORT.matcher(data).matches();
    }

    private static int checkData(String data, @Nullable Integer bits) {
        if (data.length() % 2 != 0 || !HEX.matcher(data).matches()) {
            throw Refusal.invalid("data", "must be whole bytes in hexadecimal");
        }
        int all = data.length() * 4;
        int length = bits == null ? all : Refusal.inRange("bits", bits, Math.max(0, all - 7), all);
        if (length > BITS_MAX) {
            throw Refusal.invalid("data", "may have at most " + BITS_MAX + " bits, not " + length);
        }
        return length;
    }
}
