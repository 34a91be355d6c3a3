package io.swmi.common.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    /** One message, key {@code k} and type {@code t}, on the topic of calls. */
    private static final String BODY =
            "000543414c4c53" + "00016b" + "000174" + "00".repeat(15) + "01" + "00".repeat(15) + "02" + "000000027b7d";

    @Test
    void aRowThatIsNotCompressedCanBeRead() {
        assertThat(Envelope.unpack(HexFormat.of().parseHex("01" + BODY)))
                .singleElement()
                .satisfies(envelope -> {
                    assertThat(List.of(envelope.topic, envelope.key, envelope.type, envelope.id, envelope.traceId))
                            .containsExactly(Topic.CALLS, "k", "t", new UUID(0, 1), new UUID(0, 2));
                    assertThat(envelope.payload).asString(UTF_8).isEqualTo("{}");
                });
    }

    @Test
    void aRowOfManyMessagesIsCompressedAndComesBackWhole() {
        List<Envelope> given = IntStream.range(1, 200)
                .mapToObj(ssi -> Envelope.of(Topic.SUBSCRIBERS, new Profile.Deleted(Tsi.of("901-1-" + ssi), ssi)))
                .toList();
        byte[] row = Envelope.pack(given);

        assertThat(row.length).isLessThan(50 * given.size());
        assertThat(Envelope.unpack(row))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("urgent")
                .isEqualTo(given);
    }
}
