package io.swmi.common.messages;

/** A message that replaces the one before it of the same key. A reader keeps the highest version. */
public interface Versioned extends Message {
    long version();
}
