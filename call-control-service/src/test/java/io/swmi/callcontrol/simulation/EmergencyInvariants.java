package io.swmi.callcontrol.simulation;

import static io.swmi.common.messages.Invariant.check;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Rules A1 and A3 in one SwMI: every emergency caller has the floor of a connected call at priority 15, or rings, or waits for
 * something that is protected. It knows who the callers are from their commands, not from what the rules have noted.
 */
public final class EmergencyInvariants {
    private static final Duration LEAST_WAIT = Duration.ofSeconds(60);

    /** The causes with which a called user, or its absence, may end an emergency call. */
    private static final Set<Cause> BY_THE_CALLED_SIDE = EnumSet.of(
            Cause.USER_REQUESTED,
            Cause.CALLED_PARTY_NOT_REACHABLE,
            Cause.REJECTED_BY_CALLED_PARTY,
            Cause.TIMER_EXPIRED,
            Cause.SWMI_REQUESTED,
            Cause.UNKNOWN_IDENTITY,
            Cause.NOT_ALLOWED,
            Cause.INCOMPATIBLE);

    private final Map<Tsi, Emergency> callers = new TreeMap<>();
    private final Map<CallId, Call> ended = new HashMap<>();
    private final Set<Tsi> timedOut = new HashSet<>();
    private final Set<CallId> cleared;
    private final Consumer<String> seen;

    /** {@code call} is the call in which it was last found. */
    private record Emergency(CallId call, Instant since, boolean dialled) {}

    /** {@code cleared} is shared by the SwMIs of a network: the calls that a dispatcher has cleared in any of them, or whose group was deleted. */
    public EmergencyInvariants(Set<CallId> cleared, Consumer<String> seen) {
        this.cleared = cleared;
        this.seen = seen;
    }

    public void onCommand(State state, Command<?> command, Object result) {
        if (command instanceof Command.SetUp setUp && result instanceof SetupResult placed) {
            Setup setup = setUp.setup();
            begin(state, setup.calling(), setup.isUrgent(), placed.call(), setup.called() == null);
        } else if (command instanceof Command.DemandFloor demand && result instanceof Call call) {
            Emergency old = callers.get(demand.by());
            if (old == null || !old.call().equals(call.id())) {
                begin(state, demand.by(), demand.priority() == DemandPriority.EMERGENCY, call, false);
            }
        } else if (result instanceof Call call) {
            if (command instanceof Command.CeaseFloor cease) {
                callers.remove(cease.by());
            } else if (command instanceof Command.Disconnect disconnect) {
                callers.remove(disconnect.by());
            } else if (command instanceof Command.Answer answer) {
                callers.remove(answer.by());
            } else if (command instanceof Command.Clear) {
                cleared.add(call.id());
            }
        } else if (result instanceof Alarm alarm) {
            callers.remove(alarm.radio());
        }
    }

    public void onFact(Fact fact) {
        if (fact instanceof Fact.CallChanged change) {
            Call call = change.after();
            if (change.before() == null && call.trace().entries().get(0).event() == Trace.Event.CCBS) {
                // The radio has accepted a recall, which is a set-up of its own.
                callers.remove(call.calling().tsi());
            }
            if (!call.isLive()
                    && call.trace().entries().stream()
                            .anyMatch(entry -> entry.text()
                                    .contains("group " + call.called().tsi() + " has been deleted"))) {
                cleared.add(call.id());
            }
            if (!call.isLive()) {
                ended.put(call.id(), call);
            } else if (change.before() != null
                    && change.before().floor().talker() != null
                    && !call.floor().isTalking(change.before().floor().talkingParty())
                    && call.floor().lastEnding() == TransmissionEnd.TIMER_EXPIRED) {
                timedOut.add(change.before().floor().talkingParty());
            }
        }
    }

    /** {@code quiet}: no flow is on its way, so another SwMI has had its say. */
    public void checkAll(State state, boolean quiet) {
        callers.keySet().removeIf(radio -> timedOut.contains(radio) || !hasService(state, radio));
        for (Tsi radio : List.copyOf(callers.keySet())) {
            Emergency emergency = callers.get(radio);
            Call call = callOf(state, radio, emergency);
            String status = call == null ? null : statusOf(state, radio, call, quiet);
            if (status == null) {
                Call last = ended.getOrDefault(emergency.call(), call);
                check(
                        mayHaveEnded(state, emergency, last),
                        "an emergency caller is heard, rings or waits for something protected",
                        Arrays.asList(radio, last));
                callers.remove(radio);
            } else {
                seen.accept("emergency " + status);
                callers.put(radio, new Emergency(call.id(), emergency.since(), emergency.dialled()));
            }
        }
        ended.clear();
        timedOut.clear();
    }

    /** Whatever else a radio asks for is its own doing, and so it is no longer followed. */
    private void begin(State state, Tsi radio, boolean emergency, Call call, boolean dialled) {
        callers.remove(radio);
        if (emergency && hasService(state, radio)) {
            check(state.alarms().of(radio) != null, "every emergency leaves an alarm", radio);
            callers.put(radio, new Emergency(call.id(), state.now(), dialled));
        }
    }

    private static boolean hasService(State state, Tsi radio) {
        Registration registration = state.registrations().of(radio);
        return registration != null
                && state.subscriber(radio).emergency()
                && !new Availability(state).isCutOff(registration.at());
    }

    /** An emergency may go on in another call, which its alarm then names. */
    private Call callOf(State state, Tsi radio, Emergency emergency) {
        Alarm alarm = state.alarms().of(radio);
        Call same = state.calls().find(emergency.call());
        return same != null || alarm == null || alarm.callId() == null
                ? same
                : state.calls().find(alarm.callId());
    }

    private static String statusOf(State state, Tsi radio, Call call, boolean quiet) {
        CellId cell = state.registrations().of(radio).at().cell();
        if (!call.priority().isEmergency()) {
            return null;
        }
        if (call.state().isRinging()) {
            return "rings";
        }
        if (call.state() == CallState.QUEUED) {
            return waitOf(state, call, cell);
        }
        if (call.heldChannels(cell) == 0) {
            return call.leg(cell) != null && isProtected(state, call.leg(cell)) ? "waits for its cell" : null;
        }
        if (call.bearer().duplex() || call.floor().isTalking(radio)) {
            return "is heard";
        }
        if (call.floor().isQueued(radio)
                && (call.upstream() != null || call.floor().talker().priority() == DemandPriority.EMERGENCY)) {
            return "waits behind another";
        }
        return call.upstream() != null && !quiet ? "has asked the controlling SwMI" : null;
    }

    private static String waitOf(State state, Call call, CellId cell) {
        if (call.legs().stream()
                .anyMatch(leg -> (!call.isGroup()
                                || leg.cell().equals(cell)
                                || leg.cell().isTrunk())
                        && isProtected(state, leg))) {
            return "waits for a channel";
        }
        if (!call.isGroup()
                && state.calls().of(call.called().tsi()).stream()
                        .anyMatch(other -> !other.isGroup()
                                && !other.id().equals(call.id())
                                && keepsBusy(state, other, call.called().tsi()))) {
            return "waits for a user";
        }
        // Only the other SwMI or the station knows when it is free, so it is asked again.
        return call.deadlines().containsKey(Timer.RETRY) ? "is tried again" : null;
    }

    /** A call that merely queues keeps nobody busy, except with the user's own emergency. */
    private static boolean keepsBusy(State state, Call other, Tsi user) {
        return other.state().isWaiting()
                ? other.isCalling(user) && other.priority().isEmergency()
                : isProtected(state, other);
    }

    private static boolean isProtected(State state, Leg leg) {
        int untouchable = state.calls().all().values().stream()
                .filter(other -> isProtected(state, other))
                .mapToInt(other -> other.heldChannels(leg.cell()))
                .sum();
        return !leg.held()
                && untouchable + leg.channels() > state.cell(leg.cell()).channels();
    }

    private static boolean isProtected(State state, Call call) {
        return call.priority().isEmergency()
                || (call.crv().equals(Crv.TOTAL) && !state.policy().emergencyOverridesTotalProtection());
    }

    private boolean mayHaveEnded(State state, Emergency emergency, Call last) {
        Cause cause = last.isLive() ? null : last.release().cause();
        if (cleared.contains(last.id())) {
            return true;
        }
        if (!state.now().isBefore(emergency.since().plus(LEAST_WAIT))
                && (cause == null || cause == Cause.CONGESTION || cause == Cause.CALLED_PARTY_BUSY)) {
            return cause != null
                    || last.trace().entries().stream()
                            .anyMatch(entry -> entry.text().contains("no channel came free in time"));
        }
        if (last.isGroup()) {
            Tsi group = last.called().tsi();
            return cause != null && state.group(group) == null;
        }
        boolean unanswered = emergency.dialled() && last.connectedAt() == null;
        check(
                !unanswered || cause == null || everyPsapWasTried(state, last),
                "the line of PSAPs is walked until somebody answers",
                last);
        return BY_THE_CALLED_SIDE.contains(cause);
    }

    /** No PSAP is left that is registered and free, and has not been tried. */
    private static boolean everyPsapWasTried(State state, Call call) {
        return call.line() == null
                || call.trace().omitted() > 0
                || call.line().destinations().stream()
                        .map(EmergencyRoutes.Destination::tsi)
                        .filter(psap -> new Availability(state).isFree(psap)
                                && !call.isCalling(psap)
                                && state.subscriber(psap).forwarding().unconditional() == null)
                        .allMatch(psap -> call.trace().entries().stream()
                                .map(Trace.Entry::text)
                                .anyMatch(text -> text.matches(".* goes to PSAP \\S+ at " + psap + "\\D.*")));
    }
}
