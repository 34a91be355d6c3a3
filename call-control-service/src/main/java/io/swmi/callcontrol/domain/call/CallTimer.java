package io.swmi.callcontrol.domain.call;

/** A call's timers. Each is stored as a deadline with the call, so a failover neither stretches nor loses it. */
public enum CallTimer {
    /** Runs while the call is queued, for its cells' {@code queueSeconds}. Expiry releases it with cause 5. */
    QUEUE,
    /** Runs while victims are warned, for {@code warningSeconds}. Expiry chooses them again and takes them. */
    WARNING,
    /** Runs from the offer, for {@code ringingSeconds}. Expiry forwards on no reply, or releases with cause 13. */
    RINGING,
    /** Runs from the answer, for {@code callSeconds} if that is not 0. Expiry releases with cause 13. */
    CALL_LENGTH,
    /** Runs from the talker's last sign of life, for {@code talkerSeconds}. Expiry passes the floor on. */
    TALKER,
    /** Runs while nobody talks in a group call, for {@code hangSeconds}. Expiry releases with cause 13. */
    HANG,
    /** Runs when the far end has dropped a group call's circuit. Expiry offers the call there again. */
    REJOIN;

    /** By how much our ringing timer outlasts that of the called user's SwMI, which is the one to act. */
    public static final int REMOTE_MARGIN_SECONDS = 5;
}
