package io.swmi.emergency.domain.sms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.Samples;
import io.swmi.emergency.domain.encoding.Septets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UserDataTest {
    @Test
    void aPackedTextOf127CharactersGainsNone() {
        assertThat(Samples.VERSION_1).hasSize(127);
        byte[] packed = Septets.pack(Samples.VERSION_1);
        assertThat(UserData.of(packed, false).text(false)).contains(Samples.VERSION_1);
        packed[packed.length - 1] &= 1;
        assertThat(UserData.of(packed, false).text(false))
                .as("filled with zeros")
                .contains(Samples.VERSION_1);
    }

    @Test
    void anyTextSurvivesPacking() {
        assertThat(HexFormat.of().formatHex(Septets.pack("A\"ML"))).isEqualTo("41519309");
        Random random = new Random(3);
        for (int length = 0; length < 400; length++) {
            String text =
                    random.ints(length, ' ', 127).mapToObj(Character::toString).collect(Collectors.joining());
            assertThat(Septets.unpack(Septets.pack(text))).isEqualTo(text);
        }
    }

    @Test
    void amlIsFoundInEveryCodingWithOrWithoutAHeaderWhateverTheFlagSays() {
        String text = Samples.VERSION_2;
        BigInteger mostSignificantFirst = text.chars()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, (all, next) -> all.shiftLeft(7).or(next))
                .shiftLeft(-7 * text.length() & 7);
        byte[] legacy = mostSignificantFirst.toByteArray();
        for (byte[] coded : List.of(
                Septets.pack(text),
                text.getBytes(ISO_8859_1),
                text.getBytes(UTF_16BE),
                Arrays.copyOfRange(legacy, 1, legacy.length))) {
            for (String header : List.of("", Samples.PORT_HEADER, "040402F0F0")) {
                assertThat(List.of(true, false))
                        .allSatisfy(flag -> assertThat(UserData.of(Samples.join(header, coded), flag)
                                        .text(false))
                                .contains(text));
            }
        }
    }

    @Test
    void theHeaderTellsThePart() {
        assertThat(UserData.of(Samples.join("0B05041F4000000003F70302", new byte[] {1}), true))
                .isEqualTo(new UserData("01", new Segment(0xF7, 3, 2)));
        assertThat(UserData.of(Samples.join("06080412340201", new byte[0]), true)
                        .segment())
                .isEqualTo(new Segment(0x1234, 2, 1));
        assertThat(Stream.of("050003010203", "050003010200", "0400030102", "7F00"))
                .allMatch(header ->
                        UserData.of(Samples.join(header, new byte[0]), true).segment() == null);
    }

    @Test
    void otherContentIsTextOrNothing() {
        assertThat(UserData.of("Hjälp".getBytes(UTF_16BE), false).text(true)).contains("Hjälp");
        assertThat(UserData.of(Septets.pack("Testreg"), false).text(false)).contains("Testreg");
        assertThat(UserData.of(new byte[] {1, 2, 3}, false).text(false)).isEmpty();
    }
}
