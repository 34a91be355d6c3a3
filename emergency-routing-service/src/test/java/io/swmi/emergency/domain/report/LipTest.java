package io.swmi.emergency.domain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.emergency.Samples;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LipTest {
    private static final Instant SENT = Instant.parse("2026-03-01T10:15:00Z");

    @Test
    void aShortReport() {
        // A quarter of the way west and an eighth south, under five minutes old and within 200 m, at 54 km/h to the
        // south.
        Lip lip = Lip.decode(HexFormat.of().parseHex("0A1C00000700000" + "25D0020"), SENT);
        assertThat(lip.reading())
                .isEqualTo(new Reading(
                        true, -22.5, -90.0, 200.0, SENT.minusSeconds(300), null, null, null, null, null, 15.2, 180.0));
        assertThat(lip.isEmergency()).isTrue();
    }

    @Test
    void everyPositionComesBackWithinAMetre() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            double north = random.nextDouble(-89.9, 89.9);
            double east = random.nextDouble(-179.9, 179.9);
            Lip lip = Lip.decode(Samples.lip(north, east, 129), SENT);
            assertThat(Math.hypot(
                            lip.reading().latitude() - north, lip.reading().longitude() - east))
                    .isLessThan(9e-6);
            assertThat(lip.isEmergency()).isFalse();
        }
    }

    @Test
    void zerosAreNoLocationAndOtherDataAreRefused() {
        assertThat(Lip.decode(Samples.lip(0, 0, 21), SENT).reading().hasLocation())
                .isFalse();
        byte[] report = Samples.lip(1, 1, 2);
        assertThatThrownBy(() -> Lip.decode(Arrays.copyOf(report, 10), SENT)).hasMessageContaining("truncated");
        report[1] = 0x40;
        assertThatThrownBy(() -> Lip.decode(report, SENT)).hasMessageContaining("not a LIP short location report");
    }
}
