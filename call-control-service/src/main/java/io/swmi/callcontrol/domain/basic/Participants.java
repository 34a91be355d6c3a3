package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** Who takes part in a call, and so may act on it. */
public final class Participants {
    private final State state;

    Participants(State state) {
        this.state = state;
    }

    /** Where a participant is, or null if the user takes no part. */
    public @Nullable Location locate(Call call, Tsi user) {
        boolean takesPart = call.isGroup()
                ? state.registrations().isAttached(user, call.called().tsi())
                        || call.callers().any(caller -> caller.user().equals(user) && caller.isLocal())
                        || (call.outsideCaller()
                                && call.isCalling(user)
                                && call.calling().isLocal())
                : call.involves(user) && call.party(user).isLocal();
        Registration registration = state.registrations().of(user);
        return takesPart && registration != null ? registration.at() : null;
    }

    public Location require(Call call, Tsi user) {
        Location at = locate(call, user);
        if (at == null) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "NOT_A_PARTY",
                    "by",
                    user + " takes no part in call " + call.id() + " in this SwMI");
        }
        return at;
    }

    /** A group call's calling user keeps its rights over the call even when it no longer listens. */
    void requireOrCaller(Call call, Tsi user) {
        if (!isOwner(call, user)) {
            require(call, user);
        }
    }

    /** Whether the user may act as the call's caller in this SwMI. */
    boolean isOwner(Call call, Tsi user) {
        return call.isCalling(user)
                && !call.ownerless()
                && !call.calling().isRemote()
                && (call.upstream() == null || call.calling().isLocal());
    }
}
