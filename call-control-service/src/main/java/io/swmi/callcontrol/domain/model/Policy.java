package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.WhenAbsent;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The operator's choices. What is left out takes its default. A change applies to decisions from then on; running
 * timers keep their deadlines.
 *
 * @param belowRange what a user gets who asks for less than the least CRV of the grant
 * @param warningSeconds how long victims are warned before they are pre-empted
 * @param emergencyCrv the least CRV of an emergency call
 * @param capabilities by priority, 0 if not listed: a call may pre-empt calls whose CRV is below its capability
 * @param crt the grants of every user who has none for a basic service
 * @param ccbs every user may ask for CCBS, with or without the right
 * @param callSeconds how long an individual call may stay connected; 0 is unlimited
 * @param forwardingsMax how often one call may be forwarded
 * @param transmissionSeconds how long one transmission may last; 0 is unlimited
 */
public record Policy(
        BelowRange belowRange,
        Integer warningSeconds,
        Crv emergencyCrv,
        Boolean emergencyOverridesTotalProtection,
        Map<Integer, Integer> capabilities,
        CrtGrants crt,
        Boolean ccbs,
        Integer ringingSeconds,
        Integer callSeconds,
        Integer talkerSeconds,
        Integer hangSeconds,
        Integer siteGraceSeconds,
        Integer forwardingsMax,
        @WhenAbsent("0") Integer transmissionSeconds) {

    /** The two stages of the standard disagree. */
    public enum BelowRange {
        /** What was asked (ETS 300 392-10-24, 4.2.3.2). */
        GRANT,
        /** The closest value in the range (ETS 300 392-11-24, action 211). */
        CLAMP
    }

    private static final Map<Integer, Integer> USUAL_CAPABILITIES = Map.of(12, 1, 13, 2, 14, 3, 15, 3);

    @SuppressWarnings("NullAway") // The constructor turns each null into its default.
    public static final Policy DEFAULT =
            new Policy(null, null, null, null, null, null, null, null, null, null, null, null, null, null);

    public Policy {
        belowRange = requireNonNullElse(belowRange, BelowRange.GRANT);
        warningSeconds = Refusal.inRange("warningSeconds", requireNonNullElse(warningSeconds, 0), 0, 60);
        emergencyCrv = requireNonNullElse(emergencyCrv, Crv.TOTAL);
        emergencyOverridesTotalProtection = requireNonNullElse(emergencyOverridesTotalProtection, false);
        capabilities = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(capabilities, USUAL_CAPABILITIES)));
        capabilities.forEach((priority, capability) -> {
            Refusal.inRange("capabilities", priority, 0, Priority.EMERGENCY.value());
            String field = "capabilities." + priority;
            Refusal.inRange(field, Refusal.required(field, capability), 0, Crv.TOTAL.value());
        });
        crt = requireNonNullElse(crt, CrtGrants.NONE);
        ccbs = requireNonNullElse(ccbs, false);
        ringingSeconds = Refusal.inRange("ringingSeconds", requireNonNullElse(ringingSeconds, 30), 1, 300);
        callSeconds = Refusal.inRange("callSeconds", requireNonNullElse(callSeconds, 0), 0, 86_400);
        talkerSeconds = Refusal.inRange("talkerSeconds", requireNonNullElse(talkerSeconds, 60), 1, 3600);
        hangSeconds = Refusal.inRange("hangSeconds", requireNonNullElse(hangSeconds, 30), 1, 3600);
        siteGraceSeconds = Refusal.inRange("siteGraceSeconds", requireNonNullElse(siteGraceSeconds, 20), 1, 3600);
        forwardingsMax = Refusal.inRange("forwardingsMax", requireNonNullElse(forwardingsMax, 5), 0, 15);
        transmissionSeconds =
                Refusal.inRange("transmissionSeconds", requireNonNullElse(transmissionSeconds, 0), 0, 3600);
    }

    /** The correspondence between priority and CRV, which ETS 300 392-10-24, 4.1.1 leaves to the operator. */
    public int capability(Priority priority) {
        if (priority.isEmergency() && emergencyOverridesTotalProtection) {
            return Crv.TOTAL.value() + 1;
        }
        return capabilities.getOrDefault(priority.value(), 0);
    }
}
