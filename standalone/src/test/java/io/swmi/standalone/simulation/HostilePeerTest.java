package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.simulation.Seeds;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.platform.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Among honest traffic, peers send flows that are well formed and wrong: real ones, on other links, about other calls,
 * with values swapped. Whatever the border lets in must break no rule and no invariant.
 */
class HostilePeerTest {
    private static final int REMEMBERED = 200;

    @Test
    void noFlowBreaksTheRules() {
        assertThat(Seeds.runQuarter(seed -> {
                    NetworkSimulation simulation = new NetworkSimulation(seed, 3);
                    simulation.peersAreHonest = false;
                    Forger forger = new Forger(simulation.network(), new SplittableRandom(-seed));
                    return new Seeds.Run(
                            () -> {
                                simulation.seen.merge(forger.send(), 1, Integer::sum);
                                simulation.step();
                            },
                            () -> {},
                            simulation.seen);
                }))
                .containsKeys("forged and let in", "forged and refused", "transit CONNECTED");
    }

    private static final class Forger {
        private final Network network;
        private final RandomGenerator random;
        private final List<IsiMessage> heard = new ArrayList<>();

        Forger(Network network, RandomGenerator random) {
            this.network = network;
            this.random = random;
            network.tap = message -> {
                heard.add(message);
                if (heard.size() > REMEMBERED) {
                    heard.remove(0);
                }
            };
        }

        String send() {
            if (heard.isEmpty() || random.nextInt(4) > 0) {
                return "honest step";
            }
            IsiMessage model = any();
            ObjectNode forged = tree(model);
            IsiMessage link = random.nextBoolean() ? model : any();
            if (link.flow() instanceof CallFlow call && model.flow() instanceof CallFlow && random.nextBoolean()) {
                forged.withObject("flow").set("circuit", tree(call.circuit()));
                link = random.nextBoolean() ? link : new IsiMessage(link.to(), link.from(), 0, call);
            }
            IntStream.range(0, random.nextInt(4)).forEach(i -> mutate(forged.withObject("flow"), tree(any())));
            Node victim = network.nodes.get(link.to().mnc() - 1);
            forged.put("from", link.from().toString())
                    .put("to", link.to().toString())
                    .put(
                            "sequence",
                            victim.state()
                                            .trunks()
                                            .get(CellId.trunkTo(link.from()))
                                            .received()
                                    + 1);
            IsiMessage message;
            try {
                message = Json.read(forged.toString(), IsiMessage.class);
            } catch (JacksonException unreadable) {
                return "forged and refused";
            }
            network.refused.clear();
            network.letIn(victim, message);
            return network.refused.isEmpty() ? "forged and let in" : "forged and refused";
        }

        /** Drops one field somewhere, or gives it another value of its kind. */
        private void mutate(ObjectNode node, JsonNode donor) {
            List<String> names = List.copyOf(node.propertyNames());
            String name = names.isEmpty() ? "none" : names.get(random.nextInt(names.size()));
            JsonNode value = node.path(name);
            if (value instanceof ObjectNode inner && random.nextInt(4) > 0) {
                mutate(inner, donor);
            } else if (value.isBoolean()) {
                node.put(name, !value.asBoolean());
            } else if (value.isInt()) {
                node.put(name, random.nextInt(random.nextBoolean() ? 4 : 16));
            } else if (value.isString() && value.asString().matches("\\d+-\\d+(-\\d+)?")) {
                String ssi = "-" + (random.nextInt(4) == 0 ? 101 + random.nextInt(3) : 1 + random.nextInt(20));
                node.put(
                        name,
                        "901-" + (1 + random.nextInt(3)) + (value.asString().split("-").length == 3 ? ssi : ""));
            } else if (donor.findValue(name) != null) {
                node.set(name, donor.findValue(name).deepCopy());
            } else {
                node.remove(name);
            }
        }

        private IsiMessage any() {
            return heard.get(random.nextInt(heard.size()));
        }

        private static ObjectNode tree(Object value) {
            return (ObjectNode) JsonMapper.shared().readTree(Json.text(value));
        }
    }
}
