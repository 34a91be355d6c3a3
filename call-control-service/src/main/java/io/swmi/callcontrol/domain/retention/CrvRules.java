package io.swmi.callcontrol.domain.retention;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Retention;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** Sets a call's retention values from its users' requests and grants, and writes the reason into its trace. */
public final class CrvRules {
    private final State state;

    public CrvRules(State state) {
        this.state = state;
    }

    public Call atSetUp(Call call, @Nullable Crv asked) {
        Call withForward = forward(call, asked);
        return call.priority().isEmergency() ? asEmergency(withForward) : withForward;
    }

    public Call repeating(Call call, Crv original) {
        Call withForward = set(
                call,
                call.retention().withForward(original),
                "Forward value " + original + ": that of the original call");
        return call.priority().isEmergency() ? asEmergency(withForward) : withForward;
    }

    /** The caller may raise and lower the forward value (ETS 300 392-10-24, 4.2.2.2.1). */
    public Call forward(Call call, @Nullable Crv asked) {
        AssignedCrv assigned = assign(call, call.calling().tsi(), AssignedCrv.Direction.FORWARD, asked);
        return set(
                call,
                call.retention().asking(asked).withForward(assigned.value()),
                "Forward value " + assigned.value() + ": the caller " + assigned.why());
    }

    /** The called user's request, with the answer or later (ETS 300 392-10-24, 4.2.2.2.2). */
    public Call backward(Call call, @Nullable Crv asked) {
        AssignedCrv assigned = assign(call, call.called().tsi(), AssignedCrv.Direction.BACKWARD, asked);
        Retention retention = call.retention().withBackward(assigned.value());
        String kept = assigned.value().equals(retention.backward()) ? "" : ", but this value only rises";
        return set(
                call,
                retention,
                "Backward value " + retention.backward() + ": the called user " + assigned.why() + kept);
    }

    /** A group's preset counts from the start, and never changes (ETS 300 392-11-24, action 222). */
    public Call withPreset(Call call, Profile.Group group) {
        return group.crt()
                .forService(call.bearer().service())
                .map(grant -> grant.backward()
                        ? set(
                                call,
                                call.retention().withBackward(grant.byDefault()),
                                "Backward value " + grant.byDefault() + ": the group's preset")
                        : set(
                                call,
                                call.retention(),
                                "The group's preset does not count: it is not provided in the backward direction"))
                .orElse(call);
    }

    /** The controlling SwMI decides on a member's request (ETS 300 392-10-24, 4.2.2.2, note 3). */
    public Call byMember(Call call, Tsi member, @Nullable Crv asked) {
        if (!membersMayRaise(call)) {
            return set(
                    call,
                    call.retention(),
                    "The request of " + member + " is ignored: this group's members may not raise the CRV");
        }
        AssignedCrv assigned = assign(call, member, AssignedCrv.Direction.FORWARD, asked);
        Retention raised = call.retention()
                .withMembers(assigned.value().atLeast(call.retention().members()));
        String kept = raised.shownForward().equals(assigned.value()) ? "" : ", but a member can only raise it";
        return set(
                call,
                raised,
                "Forward value " + raised.shownForward() + ": member " + member + " " + assigned.why() + kept);
    }

    public boolean membersMayRaise(Call call) {
        Profile.Group group = state.group(call.called().tsi());
        return group != null && group.membersMayRaiseCrv();
    }

    /** What a member's own grant allows, for a group whose home is elsewhere and decides. */
    public Crv granted(Call call, Tsi member, @Nullable Crv asked) {
        return assign(call, member, AssignedCrv.Direction.FORWARD, asked).value();
    }

    /** As {@link #byMember}, for a request that the member's own SwMI has checked against its grant. */
    public Call byRemoteMember(Call call, Tsi member, Crv granted) {
        if (call.upstream() != null || !membersMayRaise(call)) {
            return set(
                    call,
                    call.retention(),
                    "The request of " + member + " for " + granted
                            + (call.upstream() == null ? " is ignored" : " goes to the group's home"));
        }
        Retention raised =
                call.retention().withMembers(granted.atLeast(call.retention().members()));
        return set(
                call, raised, "Forward value " + raised.shownForward() + ": member " + member + " asks for " + granted);
    }

    public Call forwardFromPeer(Call call, Crv value, String flow, Mni peer) {
        // What a group's home sends has the members' and the emergency's values in it.
        Retention own = call.isGroup() && CellId.trunkTo(peer).equals(call.upstream())
                ? call.retention().withMembers(null).withLeast(null)
                : call.retention();
        return set(call, own.withForward(value), flow + " " + value + " received from " + peer);
    }

    public Call backwardFromPeer(Call call, Crv value, String flow, Mni peer) {
        return set(call, call.retention().withBackward(value), flow + " " + value + " received from " + peer);
    }

    public Call asEmergency(Call call) {
        Crv least = state.policy().emergencyCrv();
        return set(call, call.retention().withLeast(least), "An emergency call has at least CRV " + least);
    }

    public Call noLongerEmergency(Call call) {
        return call.retention().least() == null
                ? call
                : set(call, call.retention().withLeast(null), "The least value of an emergency call no longer applies");
    }

    private AssignedCrv assign(Call call, Tsi user, AssignedCrv.Direction direction, @Nullable Crv asked) {
        // A group call outlives a caller who is deleted.
        Profile.Subscriber profile = state.subscriber(user);
        CrtGrant grant = profile == null
                ? null
                : profile.crt()
                        .forService(call.bearer().service(), state.policy().crt())
                        .orElse(null);
        return AssignedCrv.of(grant, direction, asked, state.policy().belowRange());
    }

    private Call set(Call call, Retention retention, String why) {
        return call.withRetention(retention)
                .traced(state.now(), Trace.Event.CRV, why + ". The call has CRV " + retention.crv() + ".");
    }
}
