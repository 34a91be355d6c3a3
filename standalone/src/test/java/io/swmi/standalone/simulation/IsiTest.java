package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.basic.SpeechPaths;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.retention.CrtInterrogation;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls, short data and migration between SwMIs. */
class IsiTest extends ThreeSwmis {
    @Test
    void theTransitTakesTheCircuitOfTheLowestCrvAndBothEndsHearCause9() {
        network.peer(west, transit, "'circuits':9", List.of(east));
        network.peer(transit, west, "'circuits':9", List.of());
        Call strong = connect(west, east, "", 2);
        Call weak = connect(west, east, "'crv':1", 0);
        assertThat(network.outcomes(call(west, east, ""))).isEqualTo("5 5 -");
        Call urgent = call(west, east, "'priority':14");
        assertThat(Stream.of(strong, weak, urgent).map(network::outcomes))
                .containsExactly("CONNECTED CONNECTED CONNECTED", "9 9 9", "OFFERED OFFERED OFFERED");
        assertThat(west.now(weak).release().preemptedBy()).isEqualTo(urgent.id());
    }

    @Test
    void onlyAnEmergencyCallQueuesForACircuit() {
        connect(west, transit, "'crv':3", 0);
        connect(transit, west, "'crv':3", 0);
        assertThat(network.outcomes(call(west, transit, "'priority':14"))).isEqualTo("5 - -");
        assertThat(network.outcomes(call(west, transit, "'priority':15"))).isEqualTo("QUEUED - -");
    }

    @ParameterizedTest
    @CsvSource({"0,0,OFFERED OFFERED -,- 5 -", "0,5,5 - -,OFFERED OFFERED -"})
    void whenBothEndsSeizeTheLastCircuitTheHigherPriorityAndThenTheOlderCallWins(
            int westPriority, int transitPriority, String fromWest, String fromTransit) {
        connect(west, transit, "", 0);
        Call first = west.setUp(user(west), user(transit), "'priority':" + westPriority);
        network.advance(Duration.ofMillis(5));
        Call second = transit.setUp(user(transit), user(west), "'priority':" + transitPriority);
        network.pass(5);
        assertThat(List.of(network.outcomes(first), network.outcomes(second))).containsExactly(fromWest, fromTransit);
        assertThat(List.of(west.busy(CellId.trunkTo(transit.home)), transit.busy(CellId.trunkTo(west.home))))
                .containsExactly(2, 2);
    }

    @Test
    void theFarEndsRefusalAndItsQueueReachTheCaller() {
        assertThat(network.outcomes(call(west, user(west), Tsi.of(east.home, 999))))
                .isEqualTo("16 16 16");
        assertThat(network.outcomes(call(west, user(west), Tsi.of("901-9-1")))).isEqualTo("3 - -");
        Call queued = call(west, user(west), east.user(east.cell(0, 100)));
        network.pass(99);
        assertThat(network.outcomes(queued)).isEqualTo("OFFERED OFFERED QUEUED");
        network.pass(1);
        assertThat(network.outcomes(queued)).isEqualTo("5 5 5");
    }

    @Test
    void eachPartyActsAtItsOwnSwmi() {
        Call call = call(west, east, "");
        assertThatThrownBy(() -> west.answer(call, null)).hasMessageContaining("takes no part");
        assertThatThrownBy(() -> transit.hangUp(call)).hasMessageContaining("takes no part");
    }

    @Test
    void theFloorOfASimplexCallIsControlledByTheCallersSwmi() {
        Call call = connect(west, east, "", 0);
        assertThat(talkers(call)).isEqualTo("901-1-1 901-1-1 901-1-1");
        east.demand(call, call.called().tsi(), DemandPriority.EMERGENCY);
        network.settle();
        assertThat(network.everywhere(
                        call, each -> each.floor().talkingParty() + "/" + each.priority() + "/" + each.crv()))
                .isEqualTo("901-3-1/15/3 901-3-1/15/3 901-3-1/15/3");
        east.cease(call, call.called().tsi());
        network.settle();
        assertThat(talkers(call)).isEqualTo("null null null");
    }

    @Test
    void aGroupsHomeBringsItsCallToMembersElsewhereOnOneCircuitPerLink() {
        Tsi group = east.group("'membersMayRaiseCrv':true");
        Tsi far = member(west, group);
        Tsi near = member(transit, group);
        Call call = call(east, member(east, group), group);
        assertThat(network.everywhere(call, each -> each.cells(true).size())).isEqualTo("2 3 2");

        west.demand(call, far, DemandPriority.PREEMPTIVE);
        transit.demand(call, near, DemandPriority.LOW);
        west.requestCrv(call, far, 2);
        network.settle();
        assertThat(network.everywhere(call, each -> each.floor().talkingParty() + "/" + each.crv()))
                .isEqualTo("901-1-1/2 901-1-1/2 901-1-1/2");
        west.switchOff(far);
        network.settle();
        assertThat(network.outcomes(call)).isEqualTo("14 CONNECTED CONNECTED");
        assertThat(transit.now(call).floor().talkingParty()).isEqualTo(near);

        member(west, group);
        assertThat(network.outcomes(call)).isEqualTo("CONNECTED CONNECTED CONNECTED");
        east.hangUp(call);
        network.settle();
        assertThat(network.outcomes(call)).isEqualTo("1 1 1");
    }

    @Test
    void aTalkersSpeechGoesAlongTheCallsCircuitsAndNeverBack() {
        Tsi group = east.group("");
        Tsi far = member(west, group);
        Tsi near = member(east, group);
        Call call = call(east, near, group);
        west.demand(call, far, DemandPriority.PREEMPTIVE);
        network.settle();

        assertThat(audience(west, call, far, cell)).containsExactlyInAnyOrder(cell, CellId.trunkTo(transit.home));
        assertThat(audience(transit, call, far, CellId.trunkTo(west.home))).containsExactly(CellId.trunkTo(east.home));
        assertThat(audience(east, call, far, CellId.trunkTo(transit.home))).containsExactly(cell);
        assertThat(audience(east, call, near, cell)).isEmpty();
        assertThat(audience(east, call, far, cell)).isEmpty();
        assertThat(audience(west, call, far, CellId.trunkTo(transit.home))).isEmpty();
    }

    private static List<CellId> audience(Node at, Call call, Tsi talker, CellId from) {
        SpeechFrame frame = new SpeechFrame(call.id(), talker, SpeechFrame.Kind.SPEECH, 8, new byte[1]);
        return SpeechPaths.audience(at.now(call), frame, Location.in(from)).stream()
                .map(Location::cell)
                .toList();
    }

    @Test
    void anOutsideCallerReachesAGroupThatItsSwmiHasNeverHeardOf() {
        Tsi group = east.group("");
        member(east, group);
        Call call = call(west, west.user(cell, "'crt':[{'services':['GROUP_SPEECH'],'default':2}]"), group);
        assertThat(network.everywhere(call, each -> each.bearer().service() + "/" + each.state() + "/" + each.crv())
                        .split(" "))
                .containsOnly("GROUP_SPEECH/CONNECTED/2");
        assertThat(transit.outcomes(call(transit, user(transit), group))).isEqualTo("2");
        west.hangUp(call);
        network.settle();
        assertThat(network.outcomes(call)).isEqualTo("1 1 1");
    }

    @Test
    void aGroupCallLosesOnlyThePreemptedTrunkAndComesBack() {
        Tsi group = west.group("");
        member(transit, group);
        Call call = call(west, member(west, group), group);
        connect(west, transit, "'crv':3", 0);
        Call urgent = call(transit, west, "'priority':12");
        assertThat(network.outcomes(call)).isEqualTo("CONNECTED 9 -");
        transit.hangUp(urgent);
        network.pass(2);
        assertThat(network.outcomes(call)).isEqualTo("CONNECTED CONNECTED -");
    }

    @Test
    void onlyMembersAttachFromElsewhereToo() {
        assertThatThrownBy(() -> member(west, east.group("'members':[]"))).hasMessageContaining("is not a member");
        assertThatThrownBy(() -> member(west, Tsi.of(east.home, 999))).hasMessageContaining("no group");
    }

    @Test
    void shortDataReachesUsersMigratedUsersAndGroups() {
        Tsi group = east.group("");
        Tsi sender = member(west, group);
        member(transit, group);
        Tsi traveller = east.user(null);
        network.register(west, traveller, cell);
        List<String> delivered = new ArrayList<>();
        network.nodes.forEach(node -> node.observer = fact -> {
            if (fact instanceof Fact.ShortMessageSent sent
                    && !sent.destinations().isEmpty()) {
                delivered.add(sent.message().data() + " in " + node.home);
            }
        });
        west.decide(new Command.SendMessage(new ShortMessage(sender, user(east), null, "01", null)));
        west.decide(new Command.SendMessage(new ShortMessage(sender, group, null, "02", null)));
        Tsi other = user(transit);
        transit.decide(new Command.SendMessage(new ShortMessage(other, traveller, null, "03", null)));
        network.settle();
        assertThat(delivered).containsExactlyInAnyOrder("01 in 901-3", "02 in 901-2", "02 in 901-1", "03 in 901-1");
    }

    @Test
    void aMigratingUserKeepsItsRightsIsFoundAndIsWithdrawn() {
        Tsi traveller = west.user(cell, "'crt':[{'max':2}]");
        network.register(east, traveller, cell);
        assertThat(west.state().registrations().of(traveller)).isNull();
        assertThat(east.hangUp(east.setUp(traveller, user(east), "'crv':3"))
                        .crv()
                        .value())
                .isEqualTo(2);

        Call found = call(transit, user(transit), traveller);
        assertThat(network.outcomes(found)).isEqualTo("14 OFFERED OFFERED");
        west.provision(traveller, "'crt':[{'max':1}]");
        network.settle();
        assertThat(east.answer(found, 3).crv().value()).isEqualTo(1);

        west.delete(traveller);
        network.settle();
        assertThat(network.outcomes(found)).isEqualTo("14 14 14");
        assertThatThrownBy(() -> network.register(east, traveller, cell)).hasMessageContaining("its home network");
    }

    @Test
    void aMigratedRadioIsToldTheRetentionThatItsHomeGivesIt() {
        west.policy("'crt':[{'max':1}]");
        Tsi traveller = west.user(cell, "'crt':[{'services':['GROUP_SPEECH'],'max':2}]");
        network.register(east, traveller, cell);

        assertThat(CrtInterrogation.of(east.state(), traveller, null, null).grants())
                .extracting(grant -> grant.services() + " to " + grant.max())
                .containsExactly("[INDIVIDUAL_SPEECH, INDIVIDUAL_DATA, GROUP_DATA] to 1", "[GROUP_SPEECH] to 2");
    }

    @Test
    void aUserWhoMovesOnOrComesHomeIsGivenUpWhereItWas() {
        Tsi traveller = west.user(null);
        network.register(east, traveller, cell);
        network.register(transit, traveller, cell);
        assertThat(east.state().subscriber(traveller)).isNull();
        network.register(west, traveller, cell);
        assertThat(transit.state().registrations().of(traveller)).isNull();
        assertThat(network.outcomes(call(east, user(east), traveller))).isEqualTo("OFFERED OFFERED OFFERED");
    }

    @Test
    void aCallThatIsForwardedBackIsRoutedAnewAndHoldsNoCircuit() {
        Tsi home = user(west);
        Call call = call(west, user(west), east.user(cell, "'forwarding':{'noReply':'" + home + "'}"));
        network.pass(30);
        assertThat(west.now(call).report())
                .extracting(CallReport::called, CallReport::state, CallReport::peers)
                .containsExactly(home, CallState.OFFERED, List.of());
    }

    @Test
    void aPeerWithoutCallRetentionHasItsDefaultCrvAndCeilingsHold() {
        network.peer(
                west,
                transit,
                "'callRetention':false,'defaultCrv':1,'priorityIn':{'14':13},'maxPriority':12",
                List.of(east));
        Call incoming = connect(transit, west, "'crv':3,'priority':14", 0);
        transit.requestCrv(incoming, incoming.calling().tsi(), 2);
        Call outgoing = connect(west, transit, "'crv':0", 3);
        assertThat(Stream.of(incoming, outgoing).map(west::now).map(call -> call.crv() + "/" + call.priority()))
                .containsExactly("1/12", "1/0");
    }

    @Test
    void aLostLinkEndsItsCallsOnBothSidesAndComesBackClean() {
        Call call = connect(west, east, "", 0);
        Call other = connect(transit, east, "", 0);
        network.link(west, transit).cut = true;
        Call stale = west.setUp(user(west), user(transit));
        network.pass(40);
        assertThat(Stream.of(call, other, call(west, east, "")).map(network::outcomes))
                .containsExactly("3 3 3", "- CONNECTED CONNECTED", "3 - -");
        network.link(west, transit).cut = false;
        network.pass(4);
        assertThat(Stream.of(stale, call(west, east, "")).map(network::outcomes))
                .containsExactly("3 - -", "OFFERED OFFERED OFFERED");
    }

    @Test
    void theAuditFreesACircuitWhoseReleaseWasLost() {
        Call call = connect(west, east, "", 0);
        west.hangUp(call);
        network.link(west, transit).lose();
        network.pass(2);
        assertThat(network.outcomes(call)).isEqualTo("1 3 3");
    }

    @Test
    void aSetUpThatIsOlderThanItsTimerIsNeverOffered() {
        west.policy("'ringingSeconds':1");
        network.link(west, transit).cut = true;
        Call call = call(west, transit, "");
        network.pass(2);
        network.link(west, transit).cut = false;
        network.settle();
        assertThat(network.outcomes(call)).isEqualTo("13 - -");
    }

    @Test
    void routesThatFormALoopEndTheCall() {
        Node nowhere = new Node(Mni.of("901-9"), new SplittableRandom(2));
        network.peer(west, transit, "'circuits':2", List.of(east, nowhere));
        network.peer(transit, east, "'circuits':2", List.of(nowhere));
        network.peer(east, west, "'circuits':2", List.of(nowhere));
        network.peer(west, east, "'circuits':2", List.of());
        network.pass(2);
        network.refused.clear();
        Call call = call(west, user(west), Tsi.of(nowhere.home, 1));
        network.pass(2);
        assertThat(network.outcomes(call)).isEqualTo("3 3 3");
        assertThat(network.refused).singleElement().asString().startsWith("LOOP");
    }
}
