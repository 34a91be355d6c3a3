package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.isi.LinkReport;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Every timer of the rules, with its duration. A running timer is an absolute deadline in the record that it belongs to,
 * so a failover neither stretches nor loses it. The names of a call's timers are stored with the call.
 */
public enum Timer {
    /** While a call is queued, plus the {@code queueSeconds} of its cells. Expiry releases it, or one of its callers, with cause 5, congestion. */
    QUEUE(Duration.ZERO),
    /** While victims are warned. Expiry chooses them again and pre-empts them. */
    WARNING(Policy::warningSeconds),
    /** From the offer. Expiry is "no reply": the call is diverted, or released with cause 13, timer expiry. */
    RINGING(Policy::ringingSeconds),
    /** From the answer, unless it is 0. Expiry releases the call with cause 13. */
    CALL_LENGTH(Policy::callSeconds),
    /** From the talker's last sign of life. Expiry passes the floor on. */
    TALKER(Policy::talkerSeconds),
    /** From the grant of the floor, unless it is 0. Expiry passes the floor on. */
    TRANSMISSION(Policy::transmissionSeconds),
    /** While nobody talks in a group call and no caller waits, unless the group or a cell has its own time. Expiry releases it with cause 13. */
    HANG(Policy::hangSeconds),
    /** When the far end has dropped a group call's circuit. Expiry offers the call there again. */
    REJOIN(Duration.ofSeconds(2)),

    /** When another SwMI or a site has refused an emergency call as busy. Expiry offers it again. */
    RETRY(Duration.ofSeconds(2)),
    /** The least QUEUE of an emergency call. */
    EMERGENCY_QUEUE(Duration.ofSeconds(60)),
    /** The least HANG of an emergency call, so that a call taker who pauses is not cut off. */
    EMERGENCY_HANG(Duration.ofSeconds(30)),
    /** From a radio's last attempt. One that comes later makes an acknowledged alarm RAISED again. */
    ALARM_REPEAT(Duration.ofSeconds(60)),
    /** Added to RINGING when the called user is in another SwMI, whose own timer is to expire first. */
    REMOTE_RINGING_MARGIN(Duration.ofSeconds(5)),
    /** An outage up to this long is a failover, and changes no deadline. */
    FAILOVER(Duration.ofSeconds(5)),

    /** From the loss of a site's link. Expiry deregisters its radios. */
    SITE_GRACE(Policy::siteGraceSeconds),
    /** From a registration that needs profiles from other SwMIs. Expiry refuses it. */
    MIGRATION(Duration.ofSeconds(10)),
    /** From each request for a registration's profiles, longer than MIGRATION. Expiry undoes its attachments. */
    PENDING_REGISTRATION(Duration.ofSeconds(12)),
    /** From one heartbeat on a link. Expiry sends the next. */
    HEARTBEAT(Duration.ofSeconds(2)),
    /** The least time between answers to a peer that is coming up, so that its backlog is not answered one by one. */
    HEARTBEAT_ANSWER_GAP(Duration.ofMillis(200)),
    /** From the stamp that a peer has last echoed. Expiry takes the link down and ends its calls. */
    LINK(LinkReport.TIMEOUT),

    /** Added to an idle guard, for the CCBS service's next order to arrive. Expiry lifts the guard. */
    CCBS_GUARD_MARGIN(Duration.ofSeconds(5)),
    /** From the end of a CCBS request's duration, since clocks differ a little. Expiry forgets the request. */
    CCBS_TOMBSTONE(Duration.ofMinutes(1)),
    /** The longest duration of another SwMI's CCBS request. A longer one is ignored. */
    CCBS_REMOTE_REQUEST_MAX(Duration.ofDays(1).plusMinutes(1));

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final Function<Policy, Duration> duration;

    Timer(Duration fixed) {
        duration = policy -> fixed;
    }

    Timer(ToIntFunction<Policy> seconds) {
        duration = policy -> Duration.ofSeconds(seconds.applyAsInt(policy));
    }

    public Duration duration(Policy policy) {
        return duration.apply(policy);
    }

    /** Of a timer that the policy does not set. */
    public Duration duration() {
        return duration(Policy.DEFAULT);
    }
}
