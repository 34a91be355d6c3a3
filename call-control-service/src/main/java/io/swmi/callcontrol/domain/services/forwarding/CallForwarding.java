package io.swmi.callcontrol.domain.services.forwarding;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Call forwarding: unconditional, on busy, on no reply and on not reachable. A forwarded call keeps its priority and its
 * forward CRV (ETS 300 392-10-24, 4.3.10 to 4.3.13).
 */
public final class CallForwarding implements SupplementaryService {
    private final State state;

    public CallForwarding(BasicCall basic) {
        state = basic.state;
    }

    @Override
    public @Nullable Diversion divertUnconditionally(Call call) {
        Tsi target = settingsOf(call).unconditional();
        return target == null ? null : forward(call, target, call.called().tsi() + " takes no calls");
    }

    @Override
    public Diversion divert(Call call, Cause cause, String why) {
        Forwarding settings = settingsOf(call);
        Tsi target = switch (cause) {
            // A user who has migrated is found busy, or does not answer, in the SwMI where it is. That one forwards.
            case CALLED_PARTY_BUSY -> call.called().isRemote() ? null : settings.busy();
            case CALLED_PARTY_NOT_REACHABLE -> settings.notReachable();

            case TIMER_EXPIRED -> call.called().isLocal() ? settings.noReply() : null;
            default -> null;
        };
        return target == null ? new Diversion(null, why) : forward(call, target, why);
    }

    private Forwarding settingsOf(Call call) {
        Profile.Subscriber called = state.subscriber(call.called().tsi());
        return called == null || called.disabled() ? Forwarding.NONE : called.forwarding();
    }

    private Diversion forward(Call call, Tsi target, String why) {
        if (call.involves(target) || call.forwardedFrom().contains(target)) {
            return new Diversion(null, why + ", and forwarding to " + target + " would be a loop");
        }
        int limit = state.policy().forwardingsMax();
        if (call.forwardedFrom().size() >= limit) {
            return new Diversion(null, why + ", and the limit of " + limit + " forwardings is reached");
        }
        List<Tsi> forwardedFrom = Stream.concat(
                        call.forwardedFrom().stream(), Stream.of(call.called().tsi()))
                .toList();
        return new Diversion(
                call.withCalled(new Party(target, null), forwardedFrom)
                        .traced(state.now(), Trace.Event.FORWARDING, "Forwarded to " + target + ": " + why + "."),
                why);
    }
}
