package io.swmi.emergency.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.Samples;
import io.swmi.emergency.Vehicle;
import io.swmi.emergency.domain.encoding.Septets;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.report.Lip;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.domain.report.Reading;
import io.swmi.emergency.domain.sms.Segment;
import io.swmi.emergency.domain.sms.UserData;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What must hold of each decoder for any octets: a value that makes sense, or a refusal that names its cause. Jazzer
 * and the seeded tests call the same methods.
 */
public final class Targets {
    private Targets() {}

    /** Each with the inputs that a run starts from. */
    static Map<Class<?>, List<byte[]>> seeds() {
        Map<Class<?>, List<byte[]>> seeds = new LinkedHashMap<>();
        seeds.put(AmlText.class, texts(Samples.VERSION_1, Samples.VERSION_2, Samples.FORM));
        seeds.put(
                SevenBit.class,
                List.of(
                        Septets.pack(Samples.VERSION_1),
                        Samples.join(Samples.PORT_HEADER, Septets.pack(Samples.VERSION_2)),
                        Samples.join("0B05041F9000000003070201", Septets.pack(Samples.VERSION_1))));
        seeds.put(
                VehicleData.class,
                List.of(
                        new Vehicle().encode(),
                        new Vehicle().version(2).encode(),
                        new Vehicle().extended().encode()));
        seeds.put(RadioReport.class, List.of(Samples.lip(50.5, 4.5, 2)));
        seeds.put(
                CellIds.class,
                texts(
                        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=2060100070000002",
                        "3GPP-GERAN;cgi-3gpp=\"2060100070002\";network-provided, 3GPP-UTRAN;utran-sai-3gpp=20600100070002",
                        "3GPP-NR;utran-cell-id-3gpp=20601000007000000002",
                        "IEEE-802.11n;i-wlan-node-id=02005e100001;country=BE",
                        "206-01-7-2"));
        return seeds;
    }

    /** AML as an SMS of either version, and as a form. */
    public static final class AmlText {
        public static void fuzzerTestOneInput(byte[] input) {
            String text = new String(input, UTF_8);
            check(Aml.ofSms(text));
            check(Aml.ofForm(text));
        }
    }

    /** Packed text, and the header in front of it. */
    public static final class SevenBit {
        public static void fuzzerTestOneInput(byte[] input) {
            String text = Septets.unpack(input);
            require(text.chars().allMatch(code -> code < 128), "a character has seven bits");
            // A last character that looks like the fill cannot be told from it.
            require(Septets.unpack(Septets.pack(text + ";")).equals(text + ";"), "unpacking undoes packing");
            for (boolean flag : new boolean[] {false, true}) {
                UserData data = UserData.of(input, flag);
                require(
                        HexFormat.of().withUpperCase().formatHex(input).endsWith(data.payload()),
                        "only a header is cut off");
                Segment segment = data.segment();
                require(segment == null || segment.number() <= segment.total(), "a part is one of its message's");
                data.text(flag).map(Aml::ofSms).ifPresent(Targets::check);
            }
        }
    }

    /** The MSD. */
    public static final class VehicleData {
        public static void fuzzerTestOneInput(byte[] input) {
            refusedByName(() -> {
                Msd msd = Msd.decode(input);
                check(msd.reading());
                require(msd.hasLocation() == msd.reading().hasLocation(), "the reading is the MSD's");
                require(msd.vin().length() == 17 && msd.identity().orElse("").indexOf('?') < 0, "a VIN is whole");
                byte[] padded = Arrays.copyOf(input, input.length + 1);
                require(Msd.decode(padded).reading().equals(msd.reading()), "what follows the message means nothing");
            });
        }
    }

    /** LIP. */
    public static final class RadioReport {
        public static void fuzzerTestOneInput(byte[] input) {
            refusedByName(() -> check(Lip.decode(input, Instant.EPOCH).reading()));
        }
    }

    /** Cells as SIP and the API name them. */
    public static final class CellIds {
        public static void fuzzerTestOneInput(byte[] input) {
            String text = new String(input, UTF_8);
            for (AccessNetworkInfo access : AccessNetworkInfo.parse(text)) {
                AntennaId antenna = access.antenna();
                require(antenna == null || AntennaId.parse(antenna.toString()).equals(antenna), "an id reads back");
            }
            try {
                MobileCellId cell = MobileCellId.of(text);
                require(MobileCellId.of(cell.toString()).equals(cell), "an id reads back");
            } catch (Refusal refusal) {
                require(!refusal.getMessage().isBlank(), "a refusal says why");
            }
        }
    }

    private static void check(Aml aml) {
        check(aml.reading());
        require(aml.handset().identity().map(String::length).orElse(14) == 14, "an IMEI has 14 digits");
        require(aml.handset().roams().isEmpty() || aml.handset().visited().isPresent(), "a roamer visits a country");
    }

    private static void check(Reading reading) {
        Position position = reading.position().orElse(null);
        require(reading.hasLocation() == (position != null), "a location has coordinates");
        require(position == null || position.latitude() != 0 || position.longitude() != 0, "no location is never 0, 0");
        require(reading.radiusMeters() == null || reading.radiusMeters() > 0, "a radius is positive");
        Instant time = reading.timeOfPositioning();
        require(time == null || Instant.ofEpochMilli(time.toEpochMilli()).equals(time), "a time can be stored");
    }

    private static void refusedByName(Runnable decoding) {
        try {
            decoding.run();
        } catch (Refusal refusal) {
            require(
                    refusal.field() != null && !refusal.reason().equals("INVALID"),
                    "a refusal names its field and cause");
        }
    }

    private static void require(boolean holds, String claim) {
        if (!holds) {
            throw new AssertionError(claim);
        }
    }

    private static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
