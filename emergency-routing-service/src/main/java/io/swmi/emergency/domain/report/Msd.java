package io.swmi.emergency.domain.report;

import io.swmi.emergency.domain.number.Category;
import io.swmi.emergency.domain.number.ServiceUrn;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's minimum set of data (EN 15722). The fields with the standard's names hold its raw values.
 *
 * @param messageIdentifier 1 at first, and one more for each time that it is sent again on request
 * @param timestamp of the event, in seconds since 1970; 0 is unknown
 * @param positionLatitude in milliarcseconds
 * @param vehicleDirection in steps of two degrees; 255 is unknown
 * @param numberOfOccupants 255 is unknown
 */
public record Msd(
        int msdVersion,
        int messageIdentifier,
        boolean automaticActivation,
        boolean testCall,
        boolean positionCanBeTrusted,
        String vehicleType,
        String vin,
        List<String> propulsion,
        long timestamp,
        @Nullable Instant timestampUtc,
        int positionLatitude,
        int positionLongitude,
        boolean hasLocation,
        @Nullable Double latitude,
        @Nullable Double longitude,
        int vehicleDirection,
        @Nullable Integer directionDegrees,
        @Nullable Delta recentVehicleLocationN1,
        @Nullable Delta recentVehicleLocationN2,
        @Nullable Integer numberOfOccupants,
        @Nullable AdditionalData additionalData,
        int trailingBytes) {
    /** The accuracy that {@code positionCanBeTrusted} stands for. */
    private static final double TRUSTED_METERS = 150;

    private static final double TRUSTED_PERCENT = 95;
    private static final Pattern NO_VIN = Pattern.compile("(.)\\1*|.*\\?.*");

    /** In units of 100 milliarcseconds. N1 is relative to the position, and N2 to N1. */
    public record Delta(int latitudeDelta, int longitudeDelta) {}

    /** Optional additional data, not decoded. */
    public record AdditionalData(String oid, String dataHex) {}

    /** Refuses with the reason {@code TRUNCATED}, {@code UNSUPPORTED_VERSION} or {@code MALFORMED}. */
    public static Msd decode(byte[] octets) {
        return MsdDecoder.decode(octets);
    }

    /** The reading has no time: the timestamp is that of the event, while the position may be newer. */
    public Reading reading() {
        return Reading.of(latitude, longitude, positionCanBeTrusted ? TRUSTED_METERS : null, null)
                .foundBy(null, positionCanBeTrusted ? TRUSTED_PERCENT : null)
                .moving(null, directionDegrees == null ? null : directionDegrees.doubleValue());
    }

    public ServiceUrn service() {
        return (automaticActivation ? Category.AUTOMATIC_ECALL : Category.MANUAL_ECALL).service();
    }

    /** The VIN, unless it is a filler or is damaged. */
    public Optional<String> identity() {
        return NO_VIN.matcher(vin).matches() ? Optional.empty() : Optional.of(vin);
    }
}
