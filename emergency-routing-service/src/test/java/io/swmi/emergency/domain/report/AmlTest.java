package io.swmi.emergency.domain.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.Samples;
import io.swmi.emergency.domain.place.Position;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AmlTest {
    @Test
    void version1() {
        Aml aml = Aml.ofSms(Samples.VERSION_1);
        assertThat(aml.reading())
                .isEqualTo(new Reading(
                        true,
                        50.51234,
                        4.54321,
                        17.0,
                        Instant.parse("2026-03-01T10:15:00Z"),
                        68.0,
                        Reading.Method.GNSS,
                        null,
                        null,
                        null,
                        null,
                        null));
        assertThat(aml.handset())
                .isEqualTo(new Handset(
                        null, "262020000000000", "490154200000000", "206", "01", null, null, null, null, null));
        assertThat(aml.faults()).isEmpty();
    }

    @Test
    void version2GivesLtAndLgOtherMeanings() {
        Aml aml = Aml.ofSms(Samples.VERSION_2);
        assertThat(aml.reading())
                .isEqualTo(new Reading(
                        true,
                        50.51234,
                        4.54321,
                        8.5,
                        Instant.parse("2026-03-01T10:14:56Z"),
                        68.0,
                        Reading.Method.FUSED,
                        112.5,
                        3.0,
                        null,
                        null,
                        null));
        assertThat(aml.handset())
                .isEqualTo(new Handset(
                        null,
                        null,
                        "490154200000000",
                        "206",
                        "01",
                        "262",
                        "002",
                        "de-DE",
                        "101",
                        Instant.parse("2026-03-01T10:15:00Z")));
        assertThat(Aml.ofSms("A\"ML=2;et=1772360100;lt=5;ls=G;lz=3,1").reading().hasLocation())
                .isFalse();
        assertThat(Aml.ofSms("A\"ML=2;lo=1.5,2.5,0").reading().radiusMeters()).isNull();
    }

    @Test
    void theForm() {
        Aml aml = Aml.ofForm(Samples.FORM + "&device_number=+49+151+2345678&gt_location_latitude=1&x=%zz");
        assertThat(aml.reading())
                .isEqualTo(new Reading(
                        true,
                        50.51234,
                        4.54321,
                        6.5,
                        Instant.parse("2026-03-01T10:15:01.250Z"),
                        68.0,
                        Reading.Method.WIFI,
                        112.0,
                        null,
                        "2½",
                        1.5,
                        90.0));
        assertThat(aml.handset().number()).isEqualTo("+49 151 2345678");
        assertThat(aml.faults()).isEmpty();
        String place = "location_latitude=+1.5&location_longitude=%2D2.5&";
        assertThat(Stream.of("location_confidence=95", "location_certainty=95", "location_confidence=.95"))
                .allMatch(field -> Aml.ofForm(place + field).reading().confidencePercent() == 95);
        assertThat(Aml.ofForm("%%=&v&user=admin").isBlank()).isTrue();
    }

    @Test
    void noLocationIsNeverThePointZeroZero() {
        assertThat(List.of(
                        Aml.ofSms("A\"ML=1;lt=+00.00000;lg=+000.00000;rd=10;pm=G"),
                        Aml.ofSms("A\"ML=1;lt=-00.00000;lg=0;rd=10;pm=G"),
                        Aml.ofSms("A\"ML=1;lt=+1.0;lg=+1.0;rd=N;pm=G"),
                        Aml.ofSms("A\"ML=1;lt=+1.0;lg=+1.0;rd=10;pm=N"),
                        Aml.ofSms("A\"ML=1;lt=+91.0;lg=+1.0"),
                        Aml.ofSms("A\"ML=1;lt=NaN;lg=+1.0"),
                        Aml.ofSms("A\"ML=3;lt=+1.0;lg=+1.0"),
                        Aml.ofForm("location_latitude=%2B00.00000&location_longitude=%2B000.00000&location_accuracy=0"),
                        Aml.ofForm("location_latitude=1")))
                .allSatisfy(aml -> assertThat(aml.reading()).isEqualTo(Reading.NONE));
        assertThat(Aml.ofSms("A\"ML=1;lt=+51.47790;lg=+000.00000").reading().position())
                .contains(new Position(51.4779, 0));
    }

    @Test
    void aWrongLengthOrAnUnknownKeyCostsNothing() {
        Aml aml = Aml.ofSms(Samples.VERSION_1.replace(";pm", ";new=1;;odd;pm"));
        assertThat(aml.reading()).isEqualTo(Aml.ofSms(Samples.VERSION_1).reading());
        assertThat(aml.faults()).containsExactly("ml is 127, but the message has 138 characters");
        assertThat(Aml.ofSms("\uFEFF" + Samples.VERSION_1 + "\r\n").reading()).isEqualTo(aml.reading());
    }

    @Test
    void oneBadFieldCostsOnlyItself() {
        Aml whole = Aml.ofSms(Samples.VERSION_1);
        for (String key : List.of("rd", "top", "lc", "si", "ei", "mcc", "mnc", "ml")) {
            Aml aml = Aml.ofSms(Samples.VERSION_1.replaceFirst(";" + key + "=.", ";" + key + "=?"));
            assertThat(aml.faults()).containsExactly(key + " cannot be read");
            assertThat(aml.reading().position()).isEqualTo(whole.reading().position());
        }
        Aml noPlace = Aml.ofSms(Samples.VERSION_1.replace("lg=+4", "lg=?4"));
        assertThat(noPlace.handset()).isEqualTo(whole.handset());
        assertThat(Aml.ofSms(Samples.VERSION_1.replace("20260301", "20260230")).faults())
                .containsExactly("top cannot be read");
    }

    @Test
    void aMaskedImeiIdentifiesNobody() {
        assertThat(Stream.of("490154200000000", "490154000000000", "000000000000000", "4901542032"))
                .allMatch(imei ->
                        Aml.ofSms("A\"ML=1;ei=" + imei).handset().identity().isEmpty());
        assertThat(Stream.of("490154203237518", "4901542032375102"))
                .allMatch(imei ->
                        Aml.ofSms("A\"ML=1;ei=" + imei).handset().identity().equals(Optional.of("49015420323751")));
    }

    @Test
    void aRoamerIsFromAnotherCountryNotFromAnotherCode() {
        assertThat(Aml.ofSms(Samples.VERSION_1).handset().roams()).contains(true);
        assertThat(Aml.ofSms("A\"ML=1;si=311480000000000;mcc=310").handset().roams())
                .contains(false);
        assertThat(Aml.ofSms("A\"ML=1;si=000000000000000;mcc=310").handset().roams())
                .isEmpty();
    }
}
