package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.ChannelAllocator;
import io.swmi.callcontrol.domain.basic.GroupCoverage;
import io.swmi.callcontrol.domain.basic.ReleaseProcedure;
import io.swmi.callcontrol.domain.basic.Rerouting;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.IsiPath;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a call in from a trunk, as its terminating SwMI, as a transit, or as one where a group has members. */
final class IncomingSetups {
    /** Of two set-ups that have crossed, both ends let the same one have the last circuit. */
    private static final Comparator<Call> WINNER_FIRST = Call.FIRST_SERVED;

    private final MutableState state;
    private final CrvRules crvs;
    private final ChannelAllocator channels;
    private final ReleaseProcedure releases;
    private final Rerouting rerouting;
    private final SetupProcedure setups;
    private final GroupCoverage coverage;
    private final FlowSender sender;
    private final RemoteFloor remoteFloor;
    private final GroupAttachments attachments;

    IncomingSetups(BasicCall basic, GroupAttachments attachments) {
        state = basic.state;
        crvs = basic.crvs;
        channels = basic.channels;
        releases = basic.releases;
        rerouting = basic.rerouting;
        setups = basic.setups;
        coverage = basic.coverage;
        this.attachments = attachments;
        sender = new FlowSender(state);
        remoteFloor = new RemoteFloor(basic);
    }

    void receive(Trunk trunk, CallFlow.Setup setup) {
        Cause cause = objection(trunk, setup);
        Call call = cause == null ? arrived(trunk.id(), setup) : null;
        if (call == null || !findCircuit(call, trunk.id(), setup.seen())) {
            sender.send(
                    trunk.id(),
                    new CallFlow.Release(setup.circuit(), requireNonNullElse(cause, Cause.CONGESTION), null, null));
            state.record(new Fact.FlowRefused(trunk.network(), requireNonNullElse(cause, Cause.CONGESTION)));
        } else if (setup.floor() == null) {
            place(call);
        } else {
            join(call, setup.floor());
        }
    }

    /** The caller's own SwMI has checked the caller. */
    private void place(Call call) {
        Tsi called = call.called().tsi();
        if (call.isGroup() && called.network().equals(state.home()) && state.group(called) == null) {
            setups.refuse(call, Cause.UNKNOWN_IDENTITY, called + " is not a group");

        } else {
            setups.place(call);
        }
    }

    /** Why the set-up is turned away without becoming a call here. */
    private @Nullable Cause objection(Trunk trunk, CallFlow.Setup setup) {
        Tsi calling = setup.call().calling();
        Tsi called = setup.call().called();
        if (!state.now().isBefore(setup.expiresAt())) {
            return Cause.TIMER_EXPIRED;
        }
        if (!trunk.isUp()) {
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        if (setup.floor() != null) {
            return objectionToGroupCall(trunk, setup);
        }
        if (state.calls().find(setup.circuit().callId()) != null) {
            // It has come round in a loop.
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        boolean posesAsOurs = calling.network().equals(state.home())
                && !setup.route().origin().equals(state.remoteLocation(calling).visited());
        return posesAsOurs || calling.equals(called) || state.registrations().of(calling) != null
                ? Cause.NOT_ALLOWED
                : null;
    }

    private @Nullable Cause objectionToGroupCall(Trunk trunk, CallFlow.Setup setup) {
        Tsi group = setup.call().called();
        if (!trunk.equals(state.trunks().towards(group.network()))
                || group.network().equals(state.home())) {
            return Cause.NOT_ALLOWED;
        }
        if (!attachments.isWanted(group)) {
            attachments.tellHome(group);
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        Call same = state.calls().find(setup.circuit().callId());
        return same != null && !same.called().tsi().equals(group) ? Cause.NOT_ALLOWED : null;
    }

    private Call arrived(CellId trunk, CallFlow.Setup setup) {
        CallDetails details = setup.call();
        boolean running = setup.floor() != null;
        boolean towardsHome = details.service().isGroup() && !running;
        Trunk home = towardsHome ? state.trunks().towards(details.called().network()) : null;
        CellId upstream = !towardsHome
                ? trunk
                : home == null || details.called().network().equals(state.home()) ? null : home.id();
        IsiPath path = new IsiPath(
                setup.route().onward(),
                upstream,
                List.of(new Circuit(trunk, setup.circuit().seizure(), false, 0, 0)),
                null,
                setup.expiresAt(),
                0);
        Call requested = Call.requested(
                        setup.circuit().callId(),
                        state.now(),
                        Bearer.of(details),
                        new Party(details.calling(), running ? null : Location.in(trunk)),
                        details.called(),
                        towardsHome,
                        details.priority())
                .withCalled(new Party(details.called(), null), setup.forwardedFrom())
                .withPath(path)
                .withLine(null, setup.hasAlternative());
        Call call = channels.takeIncoming(requested, trunk)
                .traced(
                        state.now(),
                        Trace.Event.SETUP,
                        details.calling() + " calls " + details.called() + " from "
                                + setup.route().origin() + ": " + Bearer.of(details) + ", priority "
                                + details.priority() + ".");
        call = crvs.forwardFromPeer(call, details.crv(), "ISI-SETUP with ISI-CRT-F", trunk.peer());
        return setup.crtB() == null
                ? call
                : crvs.backwardFromPeer(call, setup.crtB(), "ISI-SETUP with ISI-CRT-B", trunk.peer());
    }

    /** The sender has pre-empted for its call if need be, so a circuit is lacking only if set-ups have crossed. */
    private boolean findCircuit(Call call, CellId trunk, long seen) {
        releaseStale(call);
        if (state.freeChannels(trunk) > 0) {
            return true;
        }
        Optional<Call> loser = state.calls().holders(trunk).stream()
                .filter(other ->
                        hasCrossed(requireNonNull(requireNonNull(other.path()).on(trunk)), seen))
                .max(WINNER_FIRST)
                .filter(other -> WINNER_FIRST.compare(call, other) < 0);
        String why = "both ends took the last circuit at once, and call " + call.id() + " goes first";
        if (loser.isPresent() && loser.get().state() == CallState.CONNECTED) {
            releases.evict(loser.get(), trunk, Cause.CONGESTION, null, why);
        } else if (loser.isPresent()) {
            rerouting.fail(loser.get(), Cause.CONGESTION, why);
        }
        // The line of PSAPs may have taken the loser to this very group.
        releaseStale(call);
        return state.freeChannels(trunk) > 0;
    }

    /** The group's home has the call that it brings, so it will refuse or has forgotten any other. */
    private void releaseStale(Call brought) {
        Call stale = brought.calling().at() == null
                ? state.calls().ofGroup(brought.called().tsi())
                : null;
        if (stale != null) {
            releases.release(stale, Cause.CALLED_PARTY_BUSY, "the group's home has another call");
        }
    }

    private static boolean hasCrossed(Circuit circuit, long seenByPeer) {
        return circuit.ours() && circuit.seizure() > seenByPeer;
    }

    private void join(Call call, CallFlow.FloorState floor) {
        Call connected = call.after(CallEvent.CONNECT_GROUP, state.now())
                .traced(state.now(), Trace.Event.CONNECT, "The group's home brings its call here.");
        state.save(remoteFloor.adopt(coverage.cover(connected, true), floor));
    }
}
