package io.swmi.emergency.domain.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An Advanced Mobile Location message (GSMA NG.119, annex C). Reading one never fails: what cannot be read is left
 * out and named among the faults.
 */
public record Aml(Reading reading, Handset handset, List<String> faults) {
    /** How the text of every AML SMS starts. */
    public static final String HEADER = "A\"ML=";

    private static final double METERS_MAX = 20_000_000;
    private static final double SECONDS_MAX = 1_000_000_000;
    private static final Pattern IMSI = Pattern.compile("\\d{5,16}");
    private static final Pattern IMEI = Pattern.compile("\\d{14,16}");
    private static final Pattern MCC = Pattern.compile("\\d{3}");
    private static final Pattern MNC = Pattern.compile("\\d{1,3}");
    private static final Pattern NETWORK = Pattern.compile("\\d{5,6}");
    private static final Pattern NUMBER = Pattern.compile("\\+?[\\d(][\\d ().-]{0,30}\\d");
    private static final Pattern LABEL = Pattern.compile("\\P{C}{1,100}");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    public static Aml ofSms(String text) {
        AmlFields fields = new AmlFields(text, ";", UnaryOperator.identity());
        // The versions give lt and lg different meanings, so an unknown one cannot be guessed at.
        return switch (fields.get("a\"ml")) {
            case "1" -> version1(fields, text.length());
            case "2" -> version2(fields);
            case "" -> unreadable("not an AML message");
            default -> unreadable("an unknown version of AML");
        };
    }

    /** The body that a handset posts over HTTPS. */
    public static Aml ofForm(String body) {
        AmlFields form = new AmlFields(body, "&", Aml::unescape);
        Duration millisecond = Duration.ofMillis(1);
        Reading reading = Reading.of(
                        form.number("location_latitude", -90, 90),
                        form.number("location_longitude", -180, 180),
                        form.number("location_accuracy", 0, METERS_MAX),
                        form.epoch("location_time", millisecond))
                .foundBy(method(form.get("location_source")), confidence(form))
                .atHeight(
                        form.number("location_altitude", -METERS_MAX, METERS_MAX),
                        form.number("location_vertical_accuracy", 0, METERS_MAX),
                        form.text("location_floor", LABEL))
                .moving(form.number("location_speed", 0, 10_000), form.number("location_bearing", 0, 360));
        Handset handset = new Handset(
                form.text("device_number", NUMBER),
                form.text("device_imsi", IMSI),
                form.text("device_imei", IMEI),
                form.text("cell_network_mcc", MCC),
                form.text("cell_network_mnc", MNC),
                form.text("cell_home_mcc", MCC),
                form.text("cell_home_mnc", MNC),
                form.text("device_languages", LABEL),
                form.text("emergency_number", NUMBER),
                form.epoch("time", millisecond));
        return new Aml(reading, handset, form.faults());
    }

    /** Whether no field of AML was there, not even a faulty one. */
    public boolean isBlank() {
        return reading.equals(Reading.NONE) && handset.equals(Handset.UNKNOWN) && faults.isEmpty();
    }

    public Aml withFault(String fault) {
        return new Aml(
                reading,
                handset,
                Stream.concat(faults.stream(), Stream.of(fault)).toList());
    }

    private static Aml version1(AmlFields sms, int length) {
        Instant time = sms.dateTime("top");
        Reading reading = sms.get("pm").equalsIgnoreCase("N") || sms.get("rd").equalsIgnoreCase("N")
                ? Reading.none(time)
                : Reading.of(
                                sms.number("lt", -90, 90),
                                sms.number("lg", -180, 180),
                                sms.number("rd", 0, METERS_MAX),
                                time)
                        .foundBy(method(sms.get("pm")), sms.number("lc", 0, 100))
                        .atHeight(sms.number("al", -METERS_MAX, METERS_MAX), null, null);
        Handset handset = new Handset(
                null,
                sms.text("si", IMSI),
                sms.text("ei", IMEI),
                sms.text("mcc", MCC),
                sms.text("mnc", MNC),
                null,
                null,
                null,
                null,
                sms.dateTime("toc"));
        Double declared = sms.number("ml", 0, 100_000);
        if (declared != null && declared != length) {
            sms.fault("ml is " + declared.intValue() + ", but the message has " + length + " characters");
        }
        return new Aml(reading, handset, sms.faults());
    }

    private static Aml version2(AmlFields sms) {
        sms.split("lo", "latitude", "longitude", "accuracy");
        sms.split("lz", "altitude", "accuracy");
        Instant call = sms.epoch("et", Duration.ofSeconds(1));
        Double offset = sms.number("lt", -SECONDS_MAX, SECONDS_MAX);
        Reading reading = Reading.of(
                        sms.number("lo.latitude", -90, 90),
                        sms.number("lo.longitude", -180, 180),
                        sms.number("lo.accuracy", 0, METERS_MAX),
                        call == null || offset == null ? null : call.plusSeconds(offset.longValue()))
                .foundBy(method(sms.get("ls")), sms.number("lc", 0, 100))
                .atHeight(
                        sms.number("lz.altitude", -METERS_MAX, METERS_MAX),
                        sms.number("lz.accuracy", 0, METERS_MAX),
                        null);
        String serving = sms.text("nc", NETWORK);
        String home = sms.text("hc", NETWORK);
        Handset handset = new Handset(
                null,
                null,
                sms.text("ei", IMEI),
                serving == null ? null : serving.substring(0, 3),
                serving == null ? null : serving.substring(3),
                home == null ? null : home.substring(0, 3),
                home == null ? null : home.substring(3),
                sms.text("lg", LABEL),
                sms.text("en", NUMBER),
                call);
        return new Aml(reading, handset, sms.faults());
    }

    private static Aml unreadable(String fault) {
        return new Aml(Reading.NONE, Handset.UNKNOWN, List.of(fault));
    }

    /** Senders differ on whether it is a fraction or a percentage. */
    private static @Nullable Double confidence(AmlFields form) {
        Double given = form.number("location_confidence", 0, 100);
        if (given == null) {
            return form.number("location_certainty", 0, 100);
        }
        return given > 1 ? given : Math.rint(given * 10_000) / 100;
    }

    private static Reading.@Nullable Method method(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "g", "gps", "gnss" -> Reading.Method.GNSS;
            case "w", "wifi" -> Reading.Method.WIFI;
            case "c", "cell" -> Reading.Method.CELL;
            case "f", "fused" -> Reading.Method.FUSED;
            default -> null;
        };
    }

    /** A leading plus is an unescaped sign, not a space. A stray percent sign is kept. */
    private static String unescape(String value) {
        String spaced = (value.startsWith("+") ? "%2B" + value.substring(1) : value).replace('+', ' ');
        return ESCAPES.matcher(spaced)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new String(HexFormat.of().withPrefix("%").parseHex(run.group()), UTF_8)));
    }
}
