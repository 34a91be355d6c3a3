package io.swmi.standalone.simulation;

import static io.swmi.common.messages.Invariant.check;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.simulation.EmergencyInvariants;
import io.swmi.callcontrol.simulation.Invariants;
import io.swmi.callcontrol.simulation.RightsInvariants;
import io.swmi.callcontrol.simulation.Traffic;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded traffic on one SwMI or several, with CCBS, over topics that delay and repeat and links that are cut. */
final class NetworkSimulation {
    final Map<String, Integer> seen = new TreeMap<>();

    /** A group's home that lies can keep any caller from the floor, so nothing can then be promised to one. */
    boolean peersAreHonest = true;

    private final RandomGenerator random;
    private final Network network;
    private final Map<Node, Traffic> traffic = new HashMap<>();
    private final Map<Node, Deque<Call>> busyCalls = new HashMap<>();

    private final Set<Node> changed = new HashSet<>();
    private final Map<Node, EmergencyInvariants> emergencies = new HashMap<>();

    NetworkSimulation(long seed, int size) {
        Set<CallId> cleared = new HashSet<>();
        random = new SplittableRandom(seed);
        network = new Network(size, 3, random);
        for (Node node : network.nodes) {
            traffic.put(
                    node,
                    new Traffic(
                            random,
                            node.home,
                            network.nodes.stream()
                                    .filter(other -> other != node)
                                    .map(other -> other.home)
                                    .toList()));
            busyCalls.put(node, new ArrayDeque<>());
            emergencies.put(node, new EmergencyInvariants(cleared, this::see));
            node.ccbsPolicy("'durationSeconds':60,'idleGuardSeconds':" + random.nextInt(2)
                    + ",'recallSeconds':3,'maxPerTarget':3");
            node.observer = fact -> observe(node, fact);
            node.ledger.beforeSave = (before, after) -> checkTurn(node, before, after);
            traffic.get(node).opening().forEach(command -> attempt(() -> node.play(command)));
        }
    }

    void step() {
        network.advance(Duration.ofMillis(10L * random.nextInt(4)));
        Node node = any(network.nodes);
        int dice = random.nextInt(1000);
        if (dice < 550) {
            // Each round of the wires starts somewhere else, so that any can lag behind any other.
            int first = random.nextInt(network.wires.size());
            IntStream.range(0, 3)
                    .forEach(i -> network.wires
                            .get((first + i) % network.wires.size())
                            .deliver());
        } else if (dice < 720) {
            node.expire();
        } else if (dice < 880) {
            attempt(() -> node.play(rules -> traffic.get(node).next(rules, (command, result) -> {
                emergencies.get(node).onCommand(node.state(), command, result);
                RightsInvariants.ofCommand(node.state(), command, result);
            })));
        } else if (dice < 985) {
            attempt(() -> useCcbs(node));
        } else if (dice < 995) {
            any(network.wires).repeat();
        } else if (dice < 998) {
            node.crash(traffic.get(node)::next);
            Invariants.ofStorage(node.rows, node.state());
        } else {
            Wire<?> wire = any(network.wires);
            boolean wasCut = wire.cut;
            network.wires.forEach(each -> each.cut = false);
            wire.cut = !wasCut && random.nextBoolean();
        }
        network.nodes.forEach(this::checkAlways);
    }

    Network network() {
        return network;
    }

    /** Heals the links and looks at what has settled; then lets everything end. */
    void drain() {
        network.wires.forEach(wire -> wire.cut = false);
        network.pass(5);
        network.nodes.forEach(this::checkSettled);
        SettledInvariants.of(network);
        for (int round = 0; round < 3; round++) {
            network.pass(70);
            for (Node node : network.nodes) {
                List.copyOf(node.state().calls().all().values()).stream()
                        .filter(call -> !call.isGroup() && call.calling().isLocal())
                        .forEach(call -> attempt(() -> node.hangUp(call)));
            }
        }
        for (Node node : network.nodes) {
            check(
                    node.state().calls().all().isEmpty(),
                    "everything drains, and no circuit is held without a call",
                    node.state().calls().all());
            check(
                    node.ledger.outstanding.isEmpty()
                            && node.state().ccbsRequests().all().isEmpty(),
                    "every request ends, and no B is left guarded",
                    node.state().ccbsRequests().all());
            node.ledger.ended.values().forEach(request -> {
                check(
                        (request.state() == RequestState.COMPLETED)
                                == (request.order().reason() == null),
                        "a request is completed, or cancelled with a reason",
                        request);
                see(node.states(request));
            });
        }
        check(network.refused.isEmpty(), "honest SwMIs send nothing that a border refuses", network.refused);
    }

    /** Calls do not last for ever here, or hardly any B would come free. */
    private void useCcbs(Node node) {
        List<Request> requests = List.copyOf(node.ledger.outstanding.values());
        List<Request> recalled = requests.stream()
                .filter(request -> request.state() == RequestState.RECALLING)
                .toList();
        if (!recalled.isEmpty() && random.nextInt(4) > 0) {
            node.accept(any(recalled));
        } else if (!busyCalls.get(node).isEmpty()) {
            node.ask(busyCalls.get(node).remove());
        } else if (!requests.isEmpty() && random.nextInt(60) == 0) {
            node.ccbs(ccbs -> ccbs.cancel(any(requests).id(), null));
        }
    }

    private void checkAlways(Node node) {
        if (changed.remove(node)) {
            Invariants.ofState(node.state());
        }
        if (peersAreHonest) {
            emergencies.get(node).checkAll(node.state(), network.wires.stream().allMatch(Wire::isEmpty));
        }
        Set<Object> once = new HashSet<>();
        for (Request request : node.ledger.outstanding.values()) {
            check(
                    !request.isBeingServed()
                            || (once.add("A " + request.call().calling())
                                    && once.add("B " + request.call().called())),
                    "one request at a time for each A and each B",
                    request);
        }
        for (MonitoredRequest watch : node.state().ccbsRequests().all().values()) {
            check(
                    watch.guardedUntil() == null
                            || once.add("guard " + watch.call().called()),
                    "one guard on a B",
                    watch);
            check(!watch.isRecalling() || once.add("recall " + watch.call().calling()), "one recall at an A", watch);
        }
    }

    private static void checkTurn(Node node, Request before, Request after) {
        if (before != null && !before.isBeingServed() && after.isBeingServed()) {
            check(
                    node.ledger.byTarget(after.call().called()).stream()
                            .takeWhile(other -> !other.id().equals(after.id()))
                            .allMatch(other -> other.state() == RequestState.SUSPENDED),
                    "no eligible request is passed over",
                    after);
        }
    }

    private void checkSettled(Node node) {
        for (Call call : node.state().calls().all().values()) {
            for (Circuit circuit :
                    call.path() == null ? List.<Circuit>of() : call.path().circuits()) {
                Call there = network.nodes
                        .get(circuit.trunk().peer().mnc() - 1)
                        .state()
                        .calls()
                        .find(call.id());
                check(
                        there != null && there.heldChannels(CellId.trunkTo(node.home)) == 1,
                        "both ends hold the circuit",
                        call);
                check(call.crv().equals(there.crv()), "CRVs agree along the path", List.of(call, there));
                check(
                        Objects.equals(
                                call.floor().talkingParty(), there.floor().talkingParty()),
                        "all agree who talks",
                        List.of(call, there));
                see("settled circuit");
            }
        }
    }

    private void observe(Node node, Fact fact) {
        changed.add(node);
        emergencies.get(node).onFact(fact);
        RightsInvariants.ofFact(node.state(), fact);
        if (fact instanceof Fact.CallChanged change) {
            Call call = change.after();
            String where = call.path() == null
                    ? ""
                    : call.isGroup()
                            ? "ISI group "
                            : call.calling().isRemote() && call.called().isRemote() ? "transit " : "ISI ";
            see(where
                    + (call.isLive()
                            ? call.state()
                            : call.release().redirect() == null ? call.release().cause() : "redirect"));
            if (call.release() != null
                    && call.release().ccbsOffered()
                    && call.calling().isLocal()) {
                busyCalls.get(node).add(call);
            }
        } else if (fact instanceof Fact.TrunkSet set
                && set.changesReach()
                && !set.after().isUp()) {
            see("link lost");
        } else if (fact instanceof Fact.RemoteLocationSet set && set.location().visited() != null) {
            see("migration");
        }
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (Refusal refusal) {
            see("refused");
        }
    }

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private void see(String what) {
        seen.merge(what, 1, Integer::sum);
    }
}
