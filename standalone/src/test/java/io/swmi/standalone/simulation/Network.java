package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.platform.Json;
import io.swmi.isi.domain.IsiFilter;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.PeerSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** SwMIs in a row on one fake clock, with the gateways' real borders on the links between them. */
final class Network {
    final List<Node> nodes = new ArrayList<>();
    final List<Wire<?>> wires = new ArrayList<>();
    /** What a border has refused. Among honest SwMIs that should be nothing. */
    final List<String> refused = new ArrayList<>();

    Consumer<IsiMessage> tap = message -> {};

    private final Map<List<Mni>, Wire<IsiMessage>> links = new HashMap<>();
    private final Map<List<Mni>, Peer> peers = new HashMap<>();
    private final List<String> flows = new ArrayList<>();
    private Instant now = Swmi.START;
    private long version;

    Network(int size, int circuits, RandomGenerator random) {
        IntStream.rangeClosed(1, size).forEach(mnc -> nodes.add(new Node(new Mni(901, mnc), random)));
        for (Node node : nodes) {
            wires.addAll(List.of(node.events, node.commands));
            node.gateway = message -> new IsiFilter(node.home, peers.get(List.of(node.home, message.to())))
                    .outbound(message)
                    .ifPresent(this::carry);
        }
        for (int i = 0; i + 1 < size; i++) {
            peer(nodes.get(i), nodes.get(i + 1), "'circuits':" + circuits, nodes.subList(i + 2, size));
            peer(nodes.get(i + 1), nodes.get(i), "'circuits':" + circuits, nodes.subList(0, i));
        }
        pass(2);
        flows.clear();
    }

    /** Provisions or changes one end of a link. */
    void peer(Node here, Node there, String fields, List<Node> behind) {
        Peer peer = new Peer(
                there.home,
                ++version,
                Swmi.parse(
                        PeerSettings.class,
                        "{'reaches':%s,%s}",
                        Json.text(behind.stream().map(node -> node.home).toList()),
                        fields),
                null);
        peers.put(List.of(here.home, there.home), peer);
        links.computeIfAbsent(List.of(here.home, there.home), absent -> {
            Wire<IsiMessage> wire = new Wire<>(message -> letIn(there, message));
            wires.add(wire);
            return wire;
        });
        here.decide(new Command.UpdatePeer(peer.route()));
    }

    Wire<IsiMessage> link(Node from, Node to) {
        return links.get(List.of(from.home, to.home));
    }

    /** Delivers everything, and fires what is due, until nothing moves. */
    void settle() {
        for (int round = 0;
                wires.stream().anyMatch(Wire::deliver) || nodes.stream().anyMatch(Node::expire);
                round++) {
            Invariant.check(round < 10_000, "messages settle", flows);
        }
    }

    void pass(int seconds) {
        settle();
        for (int i = 0; i < 2 * seconds; i++) {
            advance(Duration.ofMillis(500));
            settle();
        }
    }

    void advance(Duration time) {
        now = now.plus(time);
        nodes.forEach(node -> node.setTime(now));
    }

    /** Registers as the adapters do: after the profiles have had their chance to come. */
    void register(Node at, Tsi user, CellId cell, Tsi... groups) {
        at.decide(new Command.FetchProfiles(new Registration(user, Location.in(cell), List.of(groups))));
        settle();
        at.register(user, cell, groups);
        settle();
    }

    /** The call in each SwMI, from west to east. */
    String everywhere(Call call, Function<Call, ?> what) {
        return nodes.stream()
                .map(node -> node.now(call) == null ? "-" : String.valueOf(what.apply(node.now(call))))
                .collect(Collectors.joining(" "));
    }

    String outcomes(Call call) {
        return everywhere(
                call,
                each -> each.isLive() ? each.state() : each.release().cause().code());
    }

    /** Lets everything settle, and expects exactly these flows since the last time, heartbeats apart. */
    void expect(String... lines) {
        settle();
        assertThat(flows).containsExactly(lines);
        flows.clear();
    }

    void ignore() {
        settle();
        flows.clear();
    }

    private void carry(IsiMessage message) {
        tap.accept(message);
        links.get(List.of(message.from(), message.to())).send(message);
        if (!(message.flow() instanceof IsiFlow.Heartbeat) && flows.size() < 100) {
            JsonNode flow = JsonMapper.shared().readTree(Json.text(message)).path("flow");
            String values = Stream.of("/call/crv", "/crv", "/crtB", "/cause/code")
                    .map(flow::at)
                    .filter(JsonNode::isNumber)
                    .map(value -> " " + value)
                    .collect(Collectors.joining());
            flows.add(message.from().mnc() + ">" + message.to().mnc() + " "
                    + flow.path("type").asString() + values);
        }
    }

    void letIn(Node at, IsiMessage message) {
        Peer peer = peers.get(List.of(at.home, message.from()));
        IsiMessage admitted;
        try {
            admitted = new IsiFilter(at.home, peer).inbound(message, now);
        } catch (Refusal refusal) {
            refused.add(refusal.reason() + " " + message);
            return;
        }
        at.decide(new Command.ReceiveFlow(admitted));
    }
}
