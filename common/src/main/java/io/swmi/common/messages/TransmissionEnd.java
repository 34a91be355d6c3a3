package io.swmi.common.messages;

/** Why a talker no longer talks. */
public enum TransmissionEnd {
    CEASED("stops talking"),
    INTERRUPTED("is interrupted"),
    TIMER_EXPIRED("has given no sign of life and loses the floor"),
    UNREACHABLE("can no longer be heard and loses the floor");

    private final String words;

    TransmissionEnd(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
