package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Refusal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;

/** One message of each layout, written out by hand. Radio 70001 calls 70002, or talks to group 300. */
public final class Samples {
    static final String ID = "0f1e2d3c4b5a49788796a5b4c3d2e1f0";
    static final String NO_NUMBER = "00".repeat(32);
    static final String NAME = "0118" + "564554" + "00".repeat(29);

    /** Each with what it means. */
    static final Map<String, String> ALL = Map.ofEntries(
            Map.entry(
                    "f002 71110100 0100000001000000 02000000",
                    "REREGISTER, issi=70001, seconds=4294967297, nanoseconds=2, groups=[]"),
            Map.entry(
                    "f009 71110100 0000000000000000 00000000 2c010000 feffff00",
                    "DEAFFILIATE, issi=70001, seconds=0, nanoseconds=0, groups=[300, 16777214]"),
            Map.entry(
                    "f102" + ID + "71110100 2c010000 07 00 0000",
                    "0f1e2d3c-4b5a-4978-8796-a5b4c3d2e1f0, talker=70001, group=300, priority=7, name=null"),
            Map.entry("f102" + ID + "71110100 2c010000 00 00 0000" + NAME, "priority=0, name=VET"),
            Map.entry("f103" + ID + "09", "value=9"),
            Map.entry(
                    "f104" + ID + "71110100 00000000 393131" + "00".repeat(29) + "0e 01 02 03 04 05 06 07 08 09 0a"
                            + NAME,
                    "destination=0, number=911, parameters=CallParameters[priority=14, service=1, mode=2, duplex=3, method=4, communication=5, grant=6, permission=7, timeout=8, ownership=9, queued=10], name=VET"),
            Map.entry(
                    "f108" + ID + "71110100 72110100" + NO_NUMBER + "00".repeat(11),
                    "source=70001, destination=70002, number=,"),
            Map.entry("f107" + ID, "CALL_ALERT"),
            Map.entry("f10d" + ID + "01 02", "value=1, permission=2"),
            Map.entry("f10b" + ID + "71110100 ffffffff" + NO_NUMBER, "source=70001, destination=4294967295"),
            Map.entry("f200" + ID + "2001" + "a5".repeat(36), "bits=288"),
            Map.entry("f201" + ID + "0c00 82f0", "bits=12"),
            Map.entry("f410 7b7d 00", "type=16, json={}"));

    private Samples() {}

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    /** Any bytes are refused, or are a message that can be written and read again. Jazzer calls it by this name. */
    public static void fuzzerTestOneInput(byte[] input) {
        Text.read(input);
        BrewMessage message;
        try {
            message = BrewCodec.read(ByteBuffer.wrap(input, 0, Math.min(input.length, BrewCodec.BYTES_MAX)));
        } catch (Refusal refusal) {
            assertThat(refusal.reason()).isIn(BrewCodec.SHORT, BrewCodec.UNKNOWN);
            return;
        }
        if (!(message instanceof BrewMessage.Service)) {
            byte[] written = BrewCodec.write(message);
            assertThat(BrewCodec.write(BrewCodec.read(ByteBuffer.wrap(written))))
                    .isEqualTo(written);
        }
    }
}
