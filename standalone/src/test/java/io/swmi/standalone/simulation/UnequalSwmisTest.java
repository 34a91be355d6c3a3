package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two SwMIs whose loads or policies differ, with one circuit between them. */
class UnequalSwmisTest {
    private final Network network = new Network(2, 1, new SplittableRandom(1));
    private final Node west = network.nodes.get(0);
    private final Node east = network.nodes.get(1);
    private final CellId here = west.cell(4, 10);
    private final CellId there = east.cell(4);

    @Test
    void anEmergencyCallDoesNotWaitBehindAQueuedCallToAnotherNetworksGroup() {
        CellId small = west.cell(1, 10);
        Tsi group = east.group("");
        east.user(there, group);
        Tsi first = member(small, group);
        Tsi second = member(small, group);
        Call routine = west.occupy(small, small, "");
        Call queued = west.setUp(first, group);
        Call emergency = west.setUp(second, group, "'priority':15");
        network.settle();
        assertThat(west.outcomes(routine, queued, emergency)).isEqualTo("9 CONNECTED CONNECTED");
        assertThat(west.now(emergency).floor().talkingParty()).isEqualTo(second);
    }

    @Test
    void anEmergencyCallRaisesTheGroupsCallThatHadFoundNoCircuit() {
        Tsi group = east.group("");
        Tsi member = member(here, group);
        Call routine = west.setUp(west.user(here), east.user(there));
        network.settle();
        Call running = east.setUp(east.user(there, group), group);
        network.settle();
        assertThat(network.outcomes(running)).isEqualTo("- CONNECTED");

        west.setUp(member, group, "'priority':15");
        network.settle();

        assertThat(network.outcomes(routine)).isEqualTo("9 9");
        assertThat(network.everywhere(
                        running, call -> call.priority() + "/" + call.floor().isTalking(member)))
                .isEqualTo("15/true 15/true");
    }

    @Test
    void aCallThatIsRaisedToAnEmergencyOutlastsTheOtherSwmisLimit() {
        east.policy("'callSeconds':10");
        Call call = west.setUp(west.user(here), east.user(there));
        network.settle();
        east.answer(call, null);
        network.settle();
        west.demand(call, call.calling().tsi(), DemandPriority.EMERGENCY);
        network.pass(20);
        assertThat(network.outcomes(call)).isEqualTo("CONNECTED CONNECTED");
    }

    @Test
    void theOriginWaitsForTheForwardingOfASwmiThatRingsLonger() {
        east.policy("'ringingSeconds':60");
        Tsi deputy = east.user(there);
        Call call = west.setUp(west.user(here), east.user(there, "'forwarding':{'noReply':'" + deputy + "'}"));
        network.pass(62);
        assertThat(network.everywhere(
                        call, each -> each.state() + " " + each.called().tsi()))
                .isEqualTo("OFFERED " + deputy + " OFFERED " + deputy);
    }

    @Test
    void whatTheHomeMakesGenerallyAvailableFollowsItsMigratedUsers() {
        Tsi user = west.user(null, "'crt':[{'services':['GROUP_SPEECH'],'default':1}]");
        network.register(east, user, there);
        west.policy("'ccbs':true,'crt':[{'default':2}]");
        network.settle();
        assertThat(rightsAtEast(user)).isEqualTo("true [1, 2]");
        west.policy("");
        network.settle();
        assertThat(rightsAtEast(user)).isEqualTo("false [1]");
    }

    private String rightsAtEast(Tsi user) {
        Profile.Subscriber profile = east.state().subscriber(user);
        return profile.ccbs() + " "
                + Stream.of(BasicService.GROUP_SPEECH, BasicService.INDIVIDUAL_SPEECH)
                        .flatMap(service -> profile.crt().forService(service).stream())
                        .map(CrtGrant::byDefault)
                        .toList();
    }

    private Tsi member(CellId cell, Tsi group) {
        Tsi user = west.user(null);
        network.register(west, user, cell, group);
        return user;
    }
}
