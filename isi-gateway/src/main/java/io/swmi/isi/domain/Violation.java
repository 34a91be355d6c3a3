package io.swmi.isi.domain;

import io.swmi.common.messages.Refusal;

/** Why a message from a peer is refused. In lower case, the names are the {@code offence} label of a metric. */
public enum Violation {
    /** It cannot be read, is too large, or holds a value out of range. */
    MALFORMED,
    /** It names another link than the topic that it came on. */
    WRONG_LINK,
    /** It claims to come from a network that the peer does not serve. */
    FOREIGN_CLAIM,
    /** It began here, or has crossed too many links. */
    LOOP,
    /** Its time lies far in the future. */
    CLOCK,
    /** It is of a service that is not agreed with this peer. */
    NOT_AGREED,
    /** It is over the peer's rate. */
    FLOOD;

    public Refusal because(String why) {
        return Refusal.conflict(name(), why);
    }
}
