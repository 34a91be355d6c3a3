package io.swmi.callcontrol.domain.services.emergency;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.Rerouting;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.PsapLine;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Takes a call to an emergency number along its cell's line of PSAPs until somebody answers, or until all have failed. */
final class PsapRouting {
    private final MutableState state;
    private final Availability availability;
    private final Rerouting rerouting;
    private final SetupProcedure setups;
    private final PsapSelection psaps;

    PsapRouting(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        rerouting = basic.rerouting;
        setups = basic.setups;
        psaps = new PsapSelection(basic);
    }

    /** Null if the number is not an emergency number. */
    @Nullable
    SetupResult dial(Setup setup, @Nullable Location origin, boolean networkInitiated) {
        String service = EmergencyNumbers.serviceOf(state, setup.dialled());
        if (service == null) {
            return null;
        }
        Call requested = setups.request(setup, null, Priority.EMERGENCY, origin);
        SetupResult refused = setups.checkCaller(requested, true);
        if (refused != null) {
            return refused;
        }
        List<EmergencyRoutes.Destination> destinations =
                EmergencyNumbers.lineFor(state, requested.calling().cell(), service);
        Call call = requested.withLine(
                new PsapLine(service, setup.dialled(), setup.duplex(), destinations, null, List.of(), List.of()),
                false);
        PsapSelection.Choice choice = psaps.choose(call, any -> true);
        if (choice == null) {
            announce(call, call.id(), null);
            return setups.refuse(
                    call,
                    Cause.CALLED_PARTY_NOT_REACHABLE,
                    destinations.isEmpty()
                            ? "the cell has no destination for " + service
                            : "no destination for " + service + " can be reached");
        }
        boolean first = choice.destination().equals(destinations.get(0).tsi());
        return place(
                call,
                choice.destination(),
                first ? "" : "; those before it in line are busy or cannot be reached",
                networkInitiated);
    }

    /** Null if the call is to wait for its present destination, or to end. */
    @Nullable
    Call goOn(Call failed, Cause cause, String why) {
        PsapLine line = failed.line();
        if (line == null
                || line.destinations().isEmpty()
                || failed.callers().all().size() > 1
                || (failed.isGroup() && cause == Cause.SWMI_REQUESTED)) {
            return null;
        }
        // What the rules find before a call rings, they find again when they rank the destinations.
        boolean tried = failed.state().isRinging() || cause == Cause.REJECTED_BY_CALLED_PARTY;
        line = !tried ? line : Rerouting.isTemporary(cause) ? line.withCurrentBusy() : line.withCurrentFailed();
        Call call = failed.withLine(line, failed.hasAlternative());
        Tsi current = line.current();
        PsapSelection.Choice choice = psaps.choose(call, other -> !other.equals(current));
        boolean ready = choice != null && choice.rank().compareTo(PsapSelection.Rank.NO_CHANNEL) < 0;
        if (!ready && !line.busy().isEmpty() && (tried || !Rerouting.isTemporary(cause))) {
            Tsi busy = line.busy().get(0);
            Call again = psaps.aim(call, busy).withBusyUser(busy);
            // A group's call may have begun here meanwhile, and is then joined.
            Call running = state.calls().ofGroup(busy);
            return running != null && !running.id().equals(call.id())
                    ? place(call, busy, "; " + why, true).call()
                    : rerouting.awaitRetry(again, why + ", and no other PSAP is free");
        }
        return choice == null || (!ready && !tried && Rerouting.isTemporary(cause))
                ? null
                : place(call, choice.destination(), "; " + why, true).call();
    }

    /** A call that waits, or rings behind a lost link, goes to another destination the moment that one is ready. */
    void follow(Fact fact) {
        if (state.calls().soughtPsaps().isEmpty()) {
            return;
        }
        SortedSet<Call> affected = new TreeSet<>(Call.FIRST_SERVED);
        state.calls().soughtPsaps().stream()
                .filter(psap -> bearsOn(fact, psap))
                .forEach(psap -> affected.addAll(state.calls().seeking(psap)));
        for (Call earlier : affected) {
            Call call = state.calls().find(earlier.id());
            if (call != null && call.line() != null && call.callers().all().size() <= 1 && isHeldUp(call)) {
                Tsi current = call.line().current();
                PsapSelection.Choice choice = psaps.choose(call, other -> !other.equals(current));
                if (choice != null && choice.rank().isReady()) {
                    place(call, choice.destination(), ", which is free now", true);
                }
            }
        }
    }

    /** By its destination, and not by the caller's own cell alone. */
    private boolean isHeldUp(Call call) {
        if (call.state().isRinging()) {
            return call.called().isLocal()
                    && availability.isCutOff(requireNonNull(call.called().at()));
        }
        if (call.state() != CallState.QUEUED) {
            return false;
        }
        Tsi current = requireNonNull(call.line()).current();
        PsapSelection.Choice own = psaps.choose(call, other -> other.equals(current));
        return own == null || !own.rank().isReady() || (!call.forwardedFrom().isEmpty() && !psaps.isReady(call));
    }

    /** Most changes of calls are elsewhere, and must not cost a look at every waiting emergency. */
    private boolean bearsOn(Fact fact, Tsi psap) {
        if (!(fact instanceof Fact.CallChanged change)) {
            return fact instanceof Fact.RegistrationSet set
                    ? set.itsi().equals(psap)
                            || (set.after() != null && set.after().groups().contains(psap))
                    : fact instanceof Fact.TrunkSet trunk
                            ? trunk.changesReach()
                            : fact instanceof Fact.ProfileSet set
                                    ? set.profile().tsi().equals(psap)
                                    : fact instanceof Fact.SiteSet
                                            || fact instanceof Fact.CellSet
                                            || fact instanceof Fact.PolicySet
                                            || fact instanceof Fact.RemoteLocationSet;
        }
        Call before = change.before();
        Call after = change.after();
        if (before == null) {
            return false;
        }
        if (after.line() != null
                && after.state() == CallState.QUEUED
                && !before.called().equals(after.called())) {
            return true;
        }
        boolean yields = !before.legs().equals(after.legs())
                || before.crv().isAbove(after.crv())
                || before.priority().isAbove(after.priority());
        Location at = availability.locate(psap);
        return yields && (at == null || before.involves(psap) || before.heldChannels(at.cell()) > 0);
    }

    private SetupResult place(Call call, Tsi destination, String why, boolean networkInitiated) {
        PsapLine line = requireNonNull(call.line());
        String psap = line.destinations().stream()
                .filter(each -> each.tsi().equals(destination))
                .findFirst()
                .orElseThrow()
                .psap();
        Call aimed = psaps.aim(call, destination)
                .traced(
                        state.now(),
                        Trace.Event.SETUP,
                        "An emergency call: " + line.service() + " goes to PSAP " + psap + " at " + destination + why
                                + ".");
        Call joined = aimed.isGroup() ? state.calls().ofGroup(destination) : null;
        if (!line.busy().contains(destination)) {
            announce(
                    aimed,
                    joined == null || joined.bearer().service().mode() == Mode.DATA ? aimed.id() : joined.id(),
                    psap);
        }
        return setups.place(aimed, networkInitiated);
    }

    private void announce(Call call, CallId id, @Nullable String psap) {
        PsapLine line = requireNonNull(call.line());
        state.announce(
                Topic.EMERGENCIES,
                new EmergencyCall(
                        id,
                        call.calling().tsi(),
                        call.calling().cell(),
                        line.dialled(),
                        line.service(),
                        psap,
                        line.current(),
                        state.now(),
                        id.equals(call.id()) ? null : call.id()));
    }
}
