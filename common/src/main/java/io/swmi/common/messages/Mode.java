package io.swmi.common.messages;

/** What a circuit carries. */
public enum Mode {
    SPEECH,
    DATA
}
