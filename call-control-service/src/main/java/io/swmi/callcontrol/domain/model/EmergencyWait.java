package io.swmi.callcontrol.domain.model;

import java.time.Instant;

/**
 * The wait of an individual emergency call. Its end stays the same while the call is tried again and meets other obstacles.
 *
 * @param until when the call is given up
 */
public record EmergencyWait(Obstacle obstacle, Instant until) {
    /** What the call waits for. */
    public enum Obstacle {
        CHANNEL,
        /** The called user is in a call that may not be pre-empted. */
        CALLED_USER,
        /** Another SwMI or the called user's site has refused it, and does not say when it is free. */
        FAR_END
    }
}
