package io.swmi.emergency.domain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.emergency.Vehicle;
import io.swmi.emergency.domain.place.Position;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MsdTest {
    @Test
    void bothVersionsGiveEveryField() {
        for (int version : new int[] {2, 3}) {
            byte[] octets = new Vehicle()
                    .version(version)
                    .vin("WZZ9876543210ABCX")
                    .message(2)
                    .at(-33.5, -70.25)
                    .encode();
            assertThat(Msd.decode(Arrays.copyOf(octets, 140)))
                    .isEqualTo(new Msd(
                            version,
                            2,
                            true,
                            false,
                            true,
                            "N1",
                            "WZZ9876543210ABCX",
                            List.of("diesel", "electric"),
                            1_772_360_100,
                            Instant.parse("2026-03-01T10:15:00Z"),
                            -120_600_000,
                            -252_900_000,
                            true,
                            -33.5,
                            -70.25,
                            45,
                            90,
                            new Msd.Delta(0, -12),
                            new Msd.Delta(1, -22),
                            3,
                            null,
                            140 - octets.length));
        }
    }

    @Test
    void extensionsAreSkippedAndAdditionalDataKept() {
        byte[] octets = new Vehicle().extended().encode();
        assertThat(octets[1]).as("a length of two octets").isNegative();
        Msd msd = Msd.decode(octets);
        assertThat(msd.vehicleType()).isEqualTo("unknown");
        assertThat(msd.reading().position()).contains(new Position(50.5, 4.5));
        assertThat(msd.additionalData()).isEqualTo(new Msd.AdditionalData("1.4.200", "00".repeat(80)));
    }

    @Test
    void anUnknownPositionIsNoLocation() {
        long[][] unknown = {
            {0, 0}, {Integer.MAX_VALUE, 1}, {1, Integer.MAX_VALUE}, {324_000_001, 1}, {Integer.MIN_VALUE, 1}
        };
        for (long[] raw : unknown) {
            Msd msd = Msd.decode(new Vehicle().atRaw(raw[0], raw[1]).encode());
            assertThat(msd.latitude()).isNull();
            assertThat(msd.reading()).isEqualTo(Reading.NONE);
        }
        assertThat(Msd.decode(new Vehicle().at(51.5, 0).encode()).hasLocation()).isTrue();
    }

    @Test
    void everyPositionComesBackToTheMilliarcsecond() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            int north = random.nextInt(-324_000_000, 324_000_001);
            int east = random.nextInt(-648_000_000, 648_000_001);
            Msd msd = Msd.decode(
                    new Vehicle().version(2 + i % 2).atRaw(north, east).encode());
            assertThat(new long[] {Math.round(msd.latitude() * 3_600_000), Math.round(msd.longitude() * 3_600_000)})
                    .containsExactly(north, east);
        }
    }

    @Test
    void whatCannotBeDecodedIsRefusedByName() {
        byte[] whole = new Vehicle().encode();
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Msd.decode(cut)).hasFieldOrPropertyWithValue("reason", "TRUNCATED");
        }
        whole[1] = 20;
        assertThatThrownBy(() -> Msd.decode(whole)).hasMessageContaining("timestamp: the message is truncated");
        whole[1] = -1;
        assertThatThrownBy(() -> Msd.decode(whole)).hasFieldOrPropertyWithValue("reason", "MALFORMED");
        whole[0] = 1;
        assertThatThrownBy(() -> Msd.decode(whole)).hasMessageContaining("version 1 is not supported");
    }
}
