package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.util.Collection;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves calls with their radios, and ends or forwards those whose radio has gone. */
public final class Handover {
    private final MutableState state;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final LateEntry lateEntry;
    private final Admission admission;
    private final GroupCoverage coverage;
    private final Leaving leaving;
    private final Rerouting rerouting;
    private final RemoteSide remote;

    Handover(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        lateEntry = basic.lateEntry;
        admission = basic.admission;
        coverage = basic.coverage;
        leaving = basic.leaving;
        rerouting = basic.rerouting;
        remote = basic.remote;
    }

    /**
     * Follows a change of registration that has been recorded. Calls that cannot go on without the radio end with
     * {@code cause}, or with congestion if it has moved to a cell without room.
     */
    public void follow(Tsi user, Collection<Tsi> groups, Cause cause, String why) {
        Registration registration = state.registrations().of(user);
        Location at = registration == null ? null : registration.at();
        SortedSet<CallId> affected = new TreeSet<>();
        Stream.of(
                        state.calls().of(user).stream(),
                        state.calls().askedBy(user).stream(),
                        groups.stream().map(state.calls()::ofGroup).filter(Objects::nonNull))
                .flatMap(calls -> calls)
                .forEach(call -> affected.add(call.id()));
        for (CallId id : affected) {
            // A call that follows the radio may have pre-empted the next one.
            Call call = state.calls().find(id);
            if (call != null && call.isGroup()) {
                followInGroup(call, user, at, cause, why);
            } else if (call != null && call.involves(user) && call.party(user).isLocal()) {
                followParty(call, user, at, cause, why);
            }
        }
    }

    private void followParty(Call call, Tsi user, @Nullable Location at, Cause cause, String why) {
        if (at != null) {
            move(call, user, at);
        } else if (call.isCalling(user) || call.state() == CallState.CONNECTED) {
            releases.release(call, cause, why);
        } else {
            rerouting.fail(call, Cause.CALLED_PARTY_NOT_REACHABLE, why);
        }
    }

    private void followInGroup(Call current, Tsi user, @Nullable Location at, Cause cause, String why) {
        boolean isFirstCaller = current.isCalling(user) && current.calling().isLocal();
        boolean connected = current.state() == CallState.CONNECTED;
        Caller caller = current.callers().of(user);
        boolean isCaller = caller != null ? caller.isLocal() : isFirstCaller && !connected;
        boolean needsNoGroup = (caller != null && caller.isEmergency()) || (isFirstCaller && current.outsideCaller());
        // A caller who has switched off does not come back by switching on.
        Call call = isFirstCaller && connected ? current.withLocation(user, at) : current;
        if (caller != null && !caller.isLocal() && at != null) {
            // Its former SwMI's word that it has gone would no longer be believed.
            leaving.leave(call, user, cause, user + " has come here from another SwMI");
        } else if (isCaller
                && (at == null
                        || !(needsNoGroup
                                || state.registrations()
                                        .isAttached(user, call.called().tsi())))) {
            leaving.leave(call, user, cause, why);
        } else if (connected) {
            moveInGroup(current, call, user, at, cause, why);
        } else if (isCaller) {
            move(call, user, requireNonNull(at));
        }
    }

    /** The talker and the owner take the call along as a party does. For other members it joins a cell when it can. */
    private void moveInGroup(Call current, Call located, Tsi user, @Nullable Location at, Cause cause, String why) {
        Call call = located;
        Call saved = current;
        Caller caller = call.callers().of(user);
        if (at != null && caller != null && caller.isLocal() && !caller.at().equals(at)) {
            call = call.withCallers(call.callers().with(caller.movedTo(at)));
            if (caller.waits()) {
                // Saved by itself, so that the new site hears of the wait before its end.
                saved = state.save(channels.identify(call, at.cell()));
                call = saved;
            }
        }
        Demand talker = current.floor().talker();
        Location was = talker != null && talker.user().equals(user)
                ? talker.at()
                : current.isCalling(user) ? current.calling().at() : null;
        call = coverage.cover(call, false);
        if (at != null && was != null && !was.cell().equals(at.cell())) {
            call = lateEntry.reach(call, at.cell(), call.priority());
        }
        coverage.saveOrRelease(saved, call, at != null && call.leg(at.cell()) != null ? Cause.CONGESTION : cause, why);
    }

    /** For an individual call, and a group call that is not connected. A moving call cannot wait for its victims to be warned. */
    private void move(Call call, Tsi user, Location at) {
        Caller caller = call.callers().of(user);
        if (at.equals(
                call.involves(user)
                        ? call.party(user).at()
                        : requireNonNull(caller).at())) {
            return;
        }
        Call moved = (call.involves(user) ? call.withLocation(user, at) : call)
                .withCallers(caller == null ? call.callers() : call.callers().with(caller.movedTo(at)))
                .traced(state.now(), Trace.Event.MOVE, user + " is now in cell " + at.cell() + ".");
        moved = channels.requireAfterMove(moved);
        if (call.state().isWaiting() || !call.involves(user)) {
            state.save(moved);
            return;
        }
        moved = lateEntry.reach(moved, at.cell(), call.priority());
        if (moved.heldChannels(at.cell()) > 0
                || (call.state() == CallState.CONNECTED && call.priority().isEmergency())) {
            state.save(callers.update(moved));
        } else if (call.state() != CallState.CONNECTED
                && (call.isEmergency() || call.callers().all().size() > 1)) {
            admission.admit(remote.withdrawOffer(moved, Cause.CONGESTION));
        } else {
            releases.release(
                    call, Cause.CONGESTION, user + " has moved to cell " + at.cell() + ", which has no channel free");
        }
    }
}
