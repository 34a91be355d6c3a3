package io.swmi.callcontrol.access.link;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Release;
import io.swmi.callcontrol.domain.model.Warning;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recipient of the signals of one call: a radio where it is, or a group in one cell. It builds those signals, and is
 * immutable.
 */
public record Endpoint(Call call, Tsi to, Location at, int identifier) {
    /** The recipients that have been told of this revision. Signalling is the difference between two such lists. */
    public static List<Endpoint> of(@Nullable Call call) {
        if (call == null || !call.isLive()) {
            return List.of();
        }
        if (!call.isGroup()) {
            return call.state().isWaiting()
                    ? List.of(of(call, call.calling()))
                    : List.of(of(call, call.calling()), of(call, call.called()));
        }
        Stream<Endpoint> waiting = call.callers().those(Caller::waits).stream()
                .map(caller -> of(call, new Party(caller.user(), caller.at())));
        if (call.state() != CallState.CONNECTED) {
            return call.callers().all().isEmpty() ? List.of(of(call, call.calling())) : waiting.toList();
        }
        return Stream.concat(
                        call.legs().stream()
                                .filter(Leg::held)
                                .map(leg -> new Endpoint(
                                        call, call.called().tsi(), Location.in(leg.cell()), leg.identifier())),
                        waiting)
                .toList();
    }

    public static Endpoint of(Call call, Party party) {
        Location at = requireNonNull(party.at());
        Leg leg = call.leg(at.cell());
        return new Endpoint(call, party.tsi(), at, leg == null ? Leg.NO_IDENTIFIER : leg.identifier());
    }

    /** In a group call, every radio that is an endpoint of its own has called. */
    boolean isCaller() {
        return call.isGroup() ? !to.equals(call.called().tsi()) : call.isCalling(to);
    }

    /** A connected call is QUEUED for a radio that waits for a channel in its cell. */
    public CallState state() {
        return call.state() == CallState.CONNECTED && call.heldChannels(at.cell()) == 0
                ? CallState.QUEUED
                : call.state();
    }

    /** A radio stays the same endpoint when it moves. A group is one endpoint in each cell. */
    boolean isSameAs(Endpoint other) {
        return to.equals(other.to) && (!call.isGroup() || isCaller() || at.equals(other.at));
    }

    public Downlink proceeding() {
        return new Downlink.DCallProceeding(
                to,
                identifier,
                call.id(),
                state(),
                call.called().tsi(),
                call.priority(),
                call.crv(),
                call.retention().shownForward());
    }

    Downlink setup() {
        Bearer bearer = call.bearer();
        return new Downlink.DSetup(
                to,
                identifier,
                call.id(),
                call.calling().tsi(),
                bearer.service(),
                bearer.duplex(),
                bearer.broadcast(),
                call.priority(),
                call.crv(),
                call.retention().shownForward(),
                call.floor().talkingParty());
    }

    public Downlink connect() {
        return new Downlink.DConnect(
                to,
                identifier,
                call.id(),
                call.called().tsi(),
                call.priority(),
                call.crv(),
                call.retention().shownForward(),
                call.retention().backward(),
                call.floor().talkingParty(),
                call.bearer().duplex());
    }

    Downlink connectAcknowledge() {
        return new Downlink.DConnectAcknowledge(
                to,
                identifier,
                call.crv(),
                call.retention().backward(),
                call.floor().talkingParty());
    }

    public Downlink info() {
        Instant preemptionAt = call.warnings().stream()
                .filter(warning -> warning.covers(at.cell()))
                .map(Warning::endsAt)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Downlink.DInfo(
                to,
                identifier,
                state(),
                call.called().tsi(),
                call.priority(),
                call.crv(),
                call.retention().shownForward(),
                call.retention().backward(),
                preemptionAt);
    }

    public Downlink grant(Downlink.Grant grant) {
        return new Downlink.DTxGranted(to, identifier, grant, call.floor().talkingParty(), null);
    }

    public Downlink restore() {
        return new Downlink.DCallRestore(to, identifier, call.report());
    }

    public Downlink release(Cause cause, @Nullable CallId preemptedBy) {
        return new Downlink.DRelease(to, identifier, call.id(), cause, preemptedBy, null);
    }

    Downlink release(Release how) {
        return new Downlink.DRelease(
                to,
                identifier,
                call.id(),
                how.cause(),
                how.preemptedBy(),
                (how.ccbsOffered() && isCaller()) ? true : null);
    }
}
