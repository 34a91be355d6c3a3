package io.swmi.emergency;

/** Encodes the MSD of a diesel hybrid van with three occupants that heads east. It has zero octets in it. */
public final class Vehicle {
    private int version = 3;
    private int message = 1;
    private boolean test;
    private boolean trusted = true;
    private boolean extended;
    private String vin = "00000000000000000";
    private long latitude = 50 * 3_600_000 + 1_800_000;
    private long longitude = 4 * 3_600_000 + 1_800_000;

    public Vehicle version(int number) {
        version = number;
        return this;
    }

    public Vehicle message(int identifier) {
        message = identifier;
        return this;
    }

    public Vehicle test() {
        test = true;
        return this;
    }

    public Vehicle untrusted() {
        trusted = false;
        return this;
    }

    /** With additional data, and with extensions from a later version in all four places. */
    public Vehicle extended() {
        extended = true;
        return this;
    }

    public Vehicle vin(String number) {
        vin = number;
        return this;
    }

    public Vehicle at(double north, double east) {
        return atRaw(Math.round(north * 3_600_000), Math.round(east * 3_600_000));
    }

    public Vehicle atRaw(long north, long east) {
        latitude = north;
        longitude = east;
        return this;
    }

    public byte[] encode() {
        BitString bits =
                new BitString().add(extended).add(extended).add(extended).add(version == 3 ? 1 : 3, -1);
        bits.add(8, message).add(true).add(test).add(trusted).add(extended);
        bits.add(extended ? 7 : version == 3 ? 5 : 4, 3);
        vin.chars().forEach(next -> bits.add(6, "0123456789ABCDEFGHJKLMNPRSTUVWXYZ".indexOf(next)));
        // Gasoline is present and false.
        extend(bits.add(extended).add(7, 0b1100100).add(3, 0b011));
        bits.add(32, 1_772_360_100)
                .add(32, latitude + (1L << 31))
                .add(32, longitude + (1L << 31))
                .add(8, 45);
        extend(bits.add(10, 512).add(10, 500).add(10, 513).add(10, 490).add(8, 3));
        if (extended) {
            extend(bits.counted(new byte[] {1, 4, (byte) 0x81, 0x48}).counted(new byte[80]));
        }
        return new BitString().add(8, version).counted(bits.octets()).octets();
    }

    private void extend(BitString bits) {
        if (extended) {
            bits.add(7, 1).add(2, 0b01).counted(new byte[] {1, 2, 3});
        }
    }
}
