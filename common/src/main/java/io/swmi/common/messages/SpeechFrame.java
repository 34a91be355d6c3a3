package io.swmi.common.messages;

/**
 * Some 60 ms of speech, or a DTMF digit. The SwMI passes it on untouched.
 *
 * @param bits how long its sender says that the data are
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares the bytes.
public record SpeechFrame(CallId callId, Tsi talker, Kind kind, int bits, byte[] data) {
    public static final int BYTES_MAX = 256;

    /** In the order of their numbers on the site link. */
    public enum Kind {
        SPEECH,
        DTMF
    }

    public SpeechFrame {
        Refusal.required("callId", callId);
        Refusal.required("talker", talker);
        Refusal.required("kind", kind);
        Refusal.inRange("bits", bits, 0, 0xFFFF);
        Refusal.inRange("data", Refusal.required("data", data).length, 1, BYTES_MAX);
    }
}
