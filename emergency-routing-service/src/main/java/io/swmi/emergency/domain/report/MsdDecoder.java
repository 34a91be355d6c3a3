package io.swmi.emergency.domain.report;

import io.swmi.common.messages.Refusal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Reads versions 2 and 3 of the MSD from unaligned PER (EN 15722, annex A). Extensions are skipped. */
final class MsdDecoder {
    private static final List<String> VEHICLE_TYPES =
            List.of("M1 M2 M3 N1 N2 N3 L1e L2e L3e L4e L5e L6e L7e O R S T G SA SB SC SD other".split(" ", -1));
    private static final int VERSION_2_VEHICLE_TYPES = 13;
    private static final List<String> PROPULSIONS =
            List.of("gasoline", "diesel", "cng", "lpg", "electric", "hydrogen", "other");
    private static final String VIN_ALPHABET = "0123456789ABCDEFGHJKLMNPRSTUVWXYZ";
    private static final int VIN_LENGTH = 17;
    private static final double MILLIARCSECONDS_PER_DEGREE = 3_600_000;
    private static final int DIRECTION_MAX = 179;

    private final int version;
    private final BitReader bits;

    private MsdDecoder(int version, byte[] message) {
        this.version = version;
        bits = new BitReader(message);
    }

    static Msd decode(byte[] octets) {
        BitReader outer = new BitReader(octets);
        int version = outer.number("msdVersion", 8);
        if (version != 2 && version != 3) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "UNSUPPORTED_VERSION",
                    "msdVersion",
                    "version " + version + " is not supported; 2 and 3 are");
        }
        byte[] message = lengthPrefixed(outer, "msd");
        return new MsdDecoder(version, message).message(outer.left() / 8);
    }

    private Msd message(int trailingBytes) {
        boolean messageExtended = bits.flag("msd");
        boolean hasAdditionalData = bits.flag("msd");
        boolean structureExtended = bits.flag("msd");
        boolean hasN1 = version == 3 || bits.flag("msd");
        boolean hasN2 = version == 3 || bits.flag("msd");
        boolean hasOccupants = bits.flag("msd");
        int identifier = bits.number("messageIdentifier", 8);
        boolean automatic = bits.flag("automaticActivation");
        boolean test = bits.flag("testCall");
        boolean trusted = bits.flag("positionCanBeTrusted");
        String vehicleType = vehicleType();
        String vin = vin();
        List<String> propulsion = propulsion();
        long timestamp = bits.read("timestamp", 32);
        // PER sends the distance from the lower bound, which is not two's complement.
        int latitude = (int) (bits.read("positionLatitude", 32) + Integer.MIN_VALUE);
        int longitude = (int) (bits.read("positionLongitude", 32) + Integer.MIN_VALUE);
        int direction = bits.number("vehicleDirection", 8);
        Msd.Delta n1 = hasN1 ? delta("recentVehicleLocationN1") : null;
        Msd.Delta n2 = hasN2 ? delta("recentVehicleLocationN2") : null;
        Integer occupants = hasOccupants ? Integer.valueOf(bits.number("numberOfOccupants", 8)) : null;
        skipExtensions(structureExtended);
        Msd.AdditionalData additional = hasAdditionalData ? additionalData() : null;
        skipExtensions(messageExtended);
        double north = latitude / MILLIARCSECONDS_PER_DEGREE;
        double east = longitude / MILLIARCSECONDS_PER_DEGREE;
        boolean located = Math.abs(north) <= 90 && Math.abs(east) <= 180 && (latitude != 0 || longitude != 0);
        return new Msd(
                version,
                identifier,
                automatic,
                test,
                trusted,
                vehicleType,
                vin,
                propulsion,
                timestamp,
                timestamp == 0 ? null : Instant.ofEpochSecond(timestamp),
                latitude,
                longitude,
                located,
                located ? rounded(north) : null,
                located ? rounded(east) : null,
                direction,
                direction <= DIRECTION_MAX ? 2 * direction : null,
                n1,
                n2,
                occupants,
                additional,
                trailingBytes);
    }

    private String vehicleType() {
        if (bits.flag("vehicleType")) {
            if (bits.flag("vehicleType")) {
                lengthPrefixed(bits, "vehicleType");
            } else {
                bits.read("vehicleType", 6);
            }
            return "unknown";
        }
        int index = bits.number("vehicleType", version == 3 ? 5 : 4);
        return index < (version == 3 ? VEHICLE_TYPES.size() : VERSION_2_VEHICLE_TYPES)
                ? VEHICLE_TYPES.get(index)
                : "unknown";
    }

    /** A character outside the alphabet becomes '?', so that the position is still decoded. */
    private String vin() {
        StringBuilder vin = new StringBuilder();
        for (int i = 0; i < VIN_LENGTH; i++) {
            int index = bits.number("vin", 6);
            vin.append(index < VIN_ALPHABET.length() ? VIN_ALPHABET.charAt(index) : '?');
        }
        return vin.toString();
    }

    /** A flag that is present may still be false. */
    private List<String> propulsion() {
        boolean extended = bits.flag("propulsion");
        List<String> present = flagged(PROPULSIONS);
        List<String> stored = flagged(present);
        skipExtensions(extended);
        return stored;
    }

    private List<String> flagged(List<String> names) {
        List<String> set = new ArrayList<>();
        for (String name : names) {
            if (bits.flag("propulsion")) {
                set.add(name);
            }
        }
        return List.copyOf(set);
    }

    private Msd.Delta delta(String field) {
        return new Msd.Delta(bits.number(field, 10) - 512, bits.number(field, 10) - 512);
    }

    private Msd.AdditionalData additionalData() {
        StringJoiner oid = new StringJoiner(".");
        BigInteger arc = BigInteger.ZERO;
        for (byte octet : lengthPrefixed(bits, "additionalData")) {
            arc = arc.shiftLeft(7).or(BigInteger.valueOf(octet & 0x7F));
            if (octet >= 0) {
                oid.add(arc.toString());
                arc = BigInteger.ZERO;
            }
        }
        return new Msd.AdditionalData(
                oid.toString(), HexFormat.of().withUpperCase().formatHex(lengthPrefixed(bits, "additionalData")));
    }

    private void skipExtensions(boolean extended) {
        if (!extended) {
            return;
        }
        int count = bits.flag("extensions") ? length(bits, "extensions") : bits.number("extensions", 6) + 1;
        int present = 0;
        for (int i = 0; i < count; i++) {
            present += bits.number("extensions", 1);
        }
        for (int i = 0; i < present; i++) {
            lengthPrefixed(bits, "extensions");
        }
    }

    private static byte[] lengthPrefixed(BitReader from, String field) {
        return from.octets(field, length(from, field));
    }

    private static int length(BitReader from, String field) {
        if (!from.flag(field)) {
            return from.number(field, 7);
        }
        if (from.flag(field)) {
            throw new Refusal(Refusal.Kind.INVALID, "MALFORMED", field, "has a length that no MSD has room for");
        }
        return from.number(field, 14);
    }

    /** Seven decimals tell all milliarcseconds apart. */
    private static Double rounded(double degrees) {
        return Math.rint(degrees * 1e7) / 1e7;
    }
}
