package io.swmi.callcontrol.simulation;

import static io.swmi.common.messages.Invariant.check;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.store.StoredRows;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What must hold after every step. It is worked out from the calls themselves, not from the rules' own indexes. */
public final class Invariants {
    private Invariants() {}

    public static void ofStorage(StoredRows rows, State live) {
        check(
                content(rows.load(live.home())).equals(content(live)),
                "the reloaded state equals the live one",
                live.now());
    }

    private static List<Object> content(State state) {
        List<Object> content = new ArrayList<>(List.of(
                state.policy(),
                new TreeMap<>(state.cells()),
                new TreeMap<>(state.sites()),
                new TreeMap<>(state.registrations().all()),
                new TreeMap<>(state.calls().all()),
                new TreeMap<>(state.ccbsRequests().all()),
                new TreeMap<>(state.alarms().all()),
                List.copyOf(state.trunks().all())));
        IntStream.concat(IntStream.rangeClosed(1, Traffic.USERS), IntStream.rangeClosed(101, 100 + Traffic.GROUPS))
                .mapToObj(ssi -> Tsi.of(state.home(), ssi))
                .forEach(tsi -> content.add(Arrays.asList(state.profile(tsi), state.remoteLocation(tsi))));
        state.cells()
                .keySet()
                .forEach(cell -> content.add(List.of(
                        List.copyOf(state.calls().holders(cell)),
                        List.copyOf(state.calls().waiters(cell)))));
        content.add(Arrays.asList(
                state.calls().nextToExpire(),
                state.nextSiteToExpire(),
                state.ccbsRequests().nextToExpire()));
        return content;
    }

    public static void ofState(State state) {
        Collection<Call> calls = state.calls().all().values();
        Stream.concat(
                        state.cells().keySet().stream(),
                        state.trunks().all().stream().map(Trunk::id))
                .forEach(id -> {
                    int busy = busy(calls, id);
                    check(busy <= state.cell(id).channels(), "no cell is overbooked", id);
                    check(busy == state.calls().busyChannels(id), "the count of busy channels is right", id);
                });
        RightsInvariants.ofState(state);
        Set<Object> seen = new HashSet<>();
        for (Call call : calls) {
            call.legs()
                    .forEach(leg -> check(
                            leg.identifier() == Leg.NO_IDENTIFIER || seen.add(leg.cell() + "#" + leg.identifier()),
                            "a call identifier is used once",
                            call));
            if (call.isGroup()) {
                check(seen.add(call.called().tsi()), "a group has one call", call);
                ofGroupCall(state, call);
            } else {
                ofIndividualCall(state, call, seen);
            }
            ofFloor(state, call);
            Set<CellId> circuits = call.path() == null
                    ? Set.of()
                    : call.path().circuits().stream().map(Circuit::trunk).collect(Collectors.toSet());
            check(
                    circuits.equals(
                            call.cells(true).stream().filter(CellId::isTrunk).collect(Collectors.toSet())),
                    "a call has a circuit on each trunk that it holds",
                    call);
            call.warnings()
                    .forEach(warning -> check(
                            state.calls().get(warning.by()).deadlines().containsKey(Timer.WARNING),
                            "a warning has a call behind it",
                            call));
            check(
                    call.state() != CallState.QUEUED || waitsForSomething(state, call),
                    "no call waits for free channels",
                    call);
        }
    }

    /** Replays one decision's facts over the calls as they were, and judges each pre-emption when its call goes ahead. */
    public static void ofPreemptions(Map<CallId, Call> before, List<Fact> facts, State state) {
        Map<CallId, Call> calls = new HashMap<>(before);
        Map<CallId, List<Fact.CallChanged>> victims = new HashMap<>();
        for (Fact fact : facts) {
            if (fact instanceof Fact.CallChanged change) {
                calls.put(change.after().id(), change.after());
                CallId taker = takerOf(change);
                // What another SwMI has pre-empted is judged there.
                if (taker != null && lastDecision(change.after()).contains("call " + taker + " of priority")) {
                    victims.computeIfAbsent(taker, id -> new ArrayList<>()).add(change);
                }
                requireNonNullElse(victims.remove(change.after().id()), List.<Fact.CallChanged>of())
                        .forEach(victim -> ofVictim(victim, change.after(), calls.values(), state));
            }
        }
        check(victims.isEmpty(), "nobody is cleared in vain", victims);
    }

    static CallId takerOf(Fact.CallChanged change) {
        if (change.after().release() != null) {
            return change.after().release().preemptedBy();
        }
        return change.after().legs().stream()
                .filter(leg -> leg.lostTo() != null && change.before().heldChannels(leg.cell()) > 0)
                .map(Leg::lostTo)
                .findFirst()
                .orElse(null);
    }

    private static String lastDecision(Call call) {
        return call.trace().entries().stream()
                .filter(entry -> entry.event() == Trace.Event.RELEASE || entry.event() == Trace.Event.PREEMPTION)
                .map(Trace.Entry::text)
                .reduce("", (earlier, later) -> later);
    }

    private static void ofVictim(Fact.CallChanged change, Call taker, Collection<Call> calls, State state) {
        Call victim = change.before();
        int capability = taker.priority().isEmergency() && state.policy().emergencyOverridesTotalProtection()
                ? 4
                : Math.min(3, taker.priority().value() - 11);
        check(
                capability > victim.crv().value() && taker.priority().isAbove(victim.priority()),
                "no protected call is pre-empted",
                victim);
        check(taker.isLive() && !taker.state().isWaiting(), "the pre-empting call goes ahead", taker);
        boolean inTheWay = !victim.isGroup() && victim.involves(taker.called().tsi());
        boolean needed = taker.cells(true).stream().anyMatch(cell -> {
            int freed = victim.heldChannels(cell) - change.after().heldChannels(cell);
            return freed > 0
                    && busy(calls, cell) + freed + kept(calls, cell, taker)
                            > state.cell(cell).channels();
        });
        check(inTheWay || needed, "no victim is needless", List.of(victim, taker));
    }

    private static void ofIndividualCall(State state, Call call, Set<Object> engaged) {
        for (Party party : List.of(call.calling(), call.called())) {
            check(
                    party.isRemote()
                            || (party.at() == null && call.deadlines().containsKey(Timer.RETRY))
                            || party.at()
                                    .equals(state.registrations()
                                            .of(party.tsi())
                                            .at()),
                    "a call is where its parties are",
                    call);
            check(
                    party.isRemote() || call.state().isWaiting() || engaged.add(party.tsi()),
                    "no user is in two individual calls",
                    call);
        }
        if (call.state() == CallState.CONNECTED && !call.cells(false).isEmpty()) {
            check(
                    call.deadlines().containsKey(Timer.QUEUE)
                            && (call.priority().isEmergency()
                                    || call.trace().entries().stream()
                                            .anyMatch(entry -> entry.text().startsWith("Returns to priority"))),
                    "only what was an emergency waits for a channel after its answer",
                    call);
            call.legs()
                    .forEach(leg ->
                            check(leg.held() || isShort(state, call, leg), "no call waits for free channels", call));
            return;
        }
        int channels = call.bearer().duplex()
                        || call.called().at() == null
                        || !call.calling().at().cell().equals(call.called().at().cell())
                ? 2
                : 1;
        check(
                call.legs().stream().filter(Leg::held).mapToInt(Leg::channels).sum()
                        == (!call.state().isWaiting()
                                ? channels
                                : call.calling().isRemote() ? 1 : 0),
                "a call has all its channels or none",
                call);
    }

    private static void ofGroupCall(State state, Call call) {
        if (call.state() != CallState.CONNECTED) {
            return;
        }
        Set<CellId> audience = state.registrations().all().values().stream()
                .filter(radio -> radio.groups().contains(call.called().tsi())
                        || call.callers().of(radio.itsi()) != null
                        || (call.outsideCaller()
                                && call.isCalling(radio.itsi())
                                && call.calling().isLocal()))
                .map(radio -> radio.at().cell())
                .collect(Collectors.toSet());
        check(
                audience.equals(call.legs().stream()
                        .map(Leg::cell)
                        .filter(cell -> !cell.isTrunk())
                        .collect(Collectors.toSet())),
                "a group call is where its members are",
                call);
        check(
                (!call.cells(true).isEmpty() || call.callers().any(Caller::waits))
                        && (call.upstream() != null || !call.deadlines().isEmpty()),
                "a group call has a channel and a timer",
                call);
        call.legs().forEach(leg -> check(leg.held() || isShort(state, call, leg), "a cell joins when it can", call));
        call.callers()
                .those(Caller::waits)
                .forEach(caller -> check(
                        call.heldChannels(caller.at().cell()) == 0 && caller.waitsUntil() != null,
                        "a caller waits only for a channel, and not for ever",
                        call));
    }

    private static void ofFloor(State state, Call call) {
        Floor floor = call.floor();
        List<Demand> demands = Stream.concat(Stream.ofNullable(floor.talker()), floor.queue().stream())
                .toList();
        check(
                demands.stream().map(Demand::user).distinct().count() == demands.size(),
                "there is one talker, who is not also queued",
                call);
        check(floor.talker() != null || floor.queue().isEmpty(), "nobody waits for a free floor", call);
        if (call.upstream() != null) {
            return;
        }
        check((floor.talker() != null) == call.deadlines().containsKey(Timer.TALKER), "a talker is timed", call);
        demands.forEach(demand -> check(
                (demand.at().cell().isTrunk()
                                || demand.at()
                                        .equals(state.registrations()
                                                .of(demand.user())
                                                .at()))
                        && call.heldChannels(demand.at().cell()) > 0,
                "a talker can be heard",
                call));
    }

    /** A group call goes ahead for any of its callers. What an emergency waits for is judged by {@link EmergencyInvariants}. */
    private static boolean waitsForSomething(State state, Call call) {
        if (call.deadlines().containsKey(Timer.RETRY)
                || (call.waiting() != null
                        && call.waiting().obstacle() == EmergencyWait.Obstacle.CALLED_USER
                        && new Availability(state).callsOf(call.called().tsi()).size() > 1)) {
            return true;
        }
        Predicate<Leg> lacking = leg -> !leg.held() && isShort(state, call, leg);
        if (!call.isGroup()) {
            return call.legs().stream().anyMatch(lacking);
        }
        Map<Boolean, List<Leg>> toHome = call.legs().stream()
                .collect(Collectors.partitioningBy(leg -> leg.cell().equals(call.upstream())));
        return toHome.get(true).stream().anyMatch(lacking)
                || toHome.get(false).stream().allMatch(lacking);
    }

    private static boolean isShort(State state, Call call, Leg leg) {
        Collection<Call> calls = state.calls().all().values();
        return busy(calls, leg.cell()) + kept(calls, leg.cell(), call) + leg.channels()
                > state.cell(leg.cell()).channels();
    }

    private static int busy(Collection<Call> calls, CellId cell) {
        return calls.stream().mapToInt(call -> call.heldChannels(cell)).sum();
    }

    /** Channels that calls ahead in the queue count on. */
    private static int kept(Collection<Call> calls, CellId cell, Call behind) {
        return calls.stream()
                .filter(call -> call.reservesChannels()
                        && !behind.priority().isEmergency()
                        && Call.FIRST_SERVED.compare(call, behind) < 0)
                .flatMap(call -> call.legs().stream())
                .filter(leg -> leg.cell().equals(cell) && !leg.held())
                .mapToInt(Leg::channels)
                .sum();
    }
}
