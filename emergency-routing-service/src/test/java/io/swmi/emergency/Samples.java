package io.swmi.emergency;

import java.util.HexFormat;

/** Messages made up for the tests. The handset is a German one in Belgium, in the area of the PSAP "west". */
public final class Samples {
    /** 127 characters, which leave seven spare bits when they are packed. */
    public static final String VERSION_1 =
            "A\"ML=1;lt=+50.51234;lg=+4.54321;rd=17;top=20260301101500;lc=68;pm=G;si=262020000000000;ei=490154200000000;mcc=206;mnc=01;ml=127";

    public static final String VERSION_2 =
            "A\"ML=2;en=101;et=1772360100;lo=50.51234,4.54321,8.5;lt=-4;lc=68;lz=112.5,3.0;ls=F;ei=490154200000000;nc=20601;hc=262002;lg=de-DE";
    public static final String FORM = "v=1&emergency_number=112&time=1772360100000&location_latitude=50.51234"
            + "&location_longitude=4.54321&location_accuracy=6.5&location_time=1772360101250&location_source=wifi"
            + "&location_confidence=0.68&location_floor=2%C2%BD&location_altitude=112&location_speed=1.5&location_bearing=90"
            + "&device_imsi=262020000000000&cell_network_mcc=206&cell_network_mnc=01&device_languages=de-DE";
    public static final String PORT_HEADER = "0605041F400000";

    private Samples() {}

    public static byte[] join(String headerHex, byte[] payload) {
        return HexFormat.of().parseHex(headerHex + HexFormat.of().formatHex(payload));
    }

    /** Under five seconds old, within 20 m, at 18 km/h to the east. */
    public static byte[] lip(double latitude, double longitude, int reason) {
        return new BitString()
                .add(8, 0x0A)
                .add(2, 0)
                .add(2, 0)
                .add(25, Math.round(longitude / 360 * (1 << 25)))
                .add(24, Math.round(latitude / 180 * (1 << 24)))
                .add(3, 1)
                .add(7, 18)
                .add(4, 4)
                .add(1, 0)
                .add(8, reason)
                .octets();
    }
}
