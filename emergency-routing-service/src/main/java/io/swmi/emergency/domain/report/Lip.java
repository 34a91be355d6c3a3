package io.swmi.emergency.domain.report;

import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A radio's short location report in the Location Information Protocol (ETSI TS 100 392-18-1).
 *
 * @param reason why it was sent; null if the radio put data of its own there
 */
public record Lip(Reading reading, @Nullable Integer reason) {
    private static final int PROTOCOL = 0x0A;
    private static final int EMERGENCY = 2;
    private static final int SPEED_LINEAR_MAX = 28;
    private static final int SPEED_UNKNOWN = 127;

    /** More than 200 km. */
    private static final int ERROR_BEYOND_USE = 6;

    /** The upper bounds of the classes of age and of error. The classes beyond them have none. */
    private static final List<Duration> AGES =
            List.of(Duration.ofSeconds(5), Duration.ofMinutes(5), Duration.ofMinutes(30));

    private static final List<Double> ERRORS = List.of(2.0, 20.0, 200.0, 2_000.0, 20_000.0, 200_000.0);

    /** The data start with the protocol identifier. The time of the position is the earliest that its age allows. */
    public static Lip decode(byte[] data, Instant sent) {
        BitReader bits = new BitReader(data);
        if (bits.number("protocol", 8) != PROTOCOL || bits.number("type", 2) != 0) {
            throw new Refusal(Refusal.Kind.INVALID, "UNSUPPORTED_TYPE", "type", "not a LIP short location report");
        }
        int age = bits.number("age", 2);
        double longitude = bits.signed("longitude", 25) * 360.0 / (1 << 25);
        double latitude = bits.signed("latitude", 24) * 180.0 / (1 << 24);
        int error = bits.number("error", 3);
        int speed = bits.number("speed", 7);
        double direction = bits.number("direction", 4) * 22.5;
        boolean userData = bits.flag("reason");
        int reason = bits.number("reason", 8);
        Instant time = age < AGES.size() ? sent.minus(AGES.get(age)) : null;
        Reading reading = error == ERROR_BEYOND_USE
                ? Reading.none(time)
                : Reading.of(
                        Math.rint(latitude * 1e6) / 1e6,
                        Math.rint(longitude * 1e6) / 1e6,
                        error < ERRORS.size() ? ERRORS.get(error) : null,
                        time);
        return new Lip(
                speed == SPEED_UNKNOWN ? reading : reading.moving(metersPerSecond(speed), direction),
                userData ? null : reason);
    }

    public boolean isEmergency() {
        return reason != null && reason == EMERGENCY;
    }

    private static double metersPerSecond(int code) {
        double kilometersPerHour = code <= SPEED_LINEAR_MAX ? code : 16 * Math.pow(1.038, code - 13);
        return Math.rint(kilometersPerHour / 3.6 * 10) / 10;
    }
}
