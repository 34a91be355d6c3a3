package io.swmi.common.messages;

/** Whether a circuit carries speech or data. */
public enum Mode {
    SPEECH,
    DATA
}
