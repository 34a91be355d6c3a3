package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.messages.Refusal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrewCodecTest {
    private static final List<byte[]> SAMPLES =
            Samples.ALL.keySet().stream().sorted().map(Samples::bytes).toList();

    @Test
    void eachLayoutIsReadAndWrittenByteForByte() {
        Samples.ALL.forEach((hex, meaning) -> {
            BrewMessage message = BrewCodec.read(ByteBuffer.wrap(Samples.bytes(hex)));
            assertThat(message.toString()).contains(meaning);
            assertThat(BrewCodec.write(message)).isEqualTo(Samples.bytes(hex));
        });
    }

    @Test
    void aNameThatStartsWithAZeroIsNoName() {
        String nameless = "f102" + Samples.ID + "71110100 2c010000 01 00 0000";
        BrewMessage message = BrewCodec.read(ByteBuffer.wrap(Samples.bytes(nameless + "0118" + Samples.NO_NUMBER)));
        assertThat(BrewCodec.write(message)).isEqualTo(Samples.bytes(nameless));
    }

    @ParameterizedTest
    @CsvSource({
        "'', SHORT_MESSAGE",
        "f001 711101, SHORT_MESSAGE",
        "f10a" + Samples.ID + ", SHORT_MESSAGE",
        "f200" + Samples.ID + "2001 00, SHORT_MESSAGE",
        "f201" + Samples.ID + "1100 0000, SHORT_MESSAGE",
        "f003 71110100, UNKNOWN_MESSAGE",
        "f10e" + Samples.ID + ", UNKNOWN_MESSAGE",
        "f204" + Samples.ID + "0800 00, UNKNOWN_MESSAGE",
        "7b22, UNKNOWN_MESSAGE"
    })
    void whatIsShortOrUnknownIsRefused(String hex, String reason) {
        assertThatThrownBy(() -> BrewCodec.read(ByteBuffer.wrap(Samples.bytes(hex))))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    @Property(seed = "1", tries = 5000)
    void aChangedCutOrLengthenedMessageIsRefusedOrUnderstood(
            @ForAll @IntRange(max = 12) int sample,
            @ForAll @IntRange(max = 140) int length,
            @ForAll @Size(max = 6) List<Short> changes) {
        byte[] bytes = Arrays.copyOf(SAMPLES.get(sample), length);
        for (short change : length == 0 ? List.<Short>of() : changes) {
            bytes[((change >> 8) & 0xFF) % length] = (byte) change;
        }
        Samples.fuzzerTestOneInput(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "02 01 4c697374, List, false",
        "82 04 07 01 4c697374, List, true",
        "89 00 07 81 010203 4f4b, OK, false",
        "82 00 07 1a 004f004b, OK, false"
    })
    void aTextIsReadInEachOfItsForms(String hex, String words, boolean reportWanted) {
        assertThat(Text.read(Samples.bytes(hex)))
                .contains(new Text(words, reportWanted ? OptionalInt.of(7) : OptionalInt.empty()));
        assertThat(Text.read(Text.received(7))).isEmpty();
    }
}
