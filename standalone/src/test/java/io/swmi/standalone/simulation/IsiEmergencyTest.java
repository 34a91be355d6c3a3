package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An emergency caller is heard across the ISI too, and where the other SwMI is out of reach. */
class IsiEmergencyTest extends ThreeSwmis {
    private static final String EMERGENCY = "'priority':15";

    @Test
    void aMemberInAFullCellOfAnotherSwmiPreemptsThereAndItsAlarmsEndRestoresTheCallEverywhere() {
        Tsi group = east.group("");
        Tsi chatter = east.user(cell, group);
        CellId small = west.cell(1);
        Call chat = west.occupy(small, small, "");
        Tsi officer = west.user(null);
        network.register(west, officer, small, group);
        Call call = east.setUp(chatter, group, "'priority':4,'crv':1");
        network.settle();

        west.setUp(officer, group, EMERGENCY);
        network.settle();
        assertThat(west.outcomes(chat)).isEqualTo("9");
        assertThat(talkers(call)).isEqualTo(officer + " " + officer + " " + officer);
        east.hangUp(call);
        assertThat(network.everywhere(call, each -> each.priority() + "/" + each.crv()))
                .isEqualTo("15/3 15/3 15/3");

        west.endAlarm(officer);
        network.settle();
        assertThat(network.everywhere(call, each -> each.priority() + "/" + each.crv()))
                .isEqualTo("4/1 4/1 4/1");
    }

    @Test
    void aCallerFromOutsideIsBroughtIntoTheRunningCallThroughATransitWithNoMembers() {
        Tsi group = east.group("'outsideCallers':false");
        Call call = east.setUp(east.user(cell, group), group, "'broadcast':true");
        Tsi officer = user(west);

        west.setUp(officer, group, EMERGENCY);
        network.settle();

        assertThat(talkers(call)).isEqualTo(officer + " " + officer + " " + officer);
        assertThat(west.alarm(officer).callId()).isEqualTo(call.id());
    }

    @Test
    void aDataCallAtTheHomeMakesWay() {
        Tsi group = east.group("");
        Tsi officer = member(west, group);
        Call data = east.setUp(east.user(cell, group), group, "'mode':'DATA'");
        network.settle();

        Call call = west.setUp(officer, group, EMERGENCY);
        network.settle();

        assertThat(network.outcomes(data)).isEqualTo("9 9 9");
        assertThat(talkers(call)).isEqualTo(officer + " " + officer + " " + officer);
    }

    @Test
    void aCallerWhoIsDeniedEmergencyPriorityGetsIntoAPsapGroupsCallInAnotherSwmi() {
        Tsi room = east.group("");
        Tsi dispatcher = east.user(cell, room);
        Call running = east.cease(east.setUp(dispatcher, room), dispatcher);
        west.psaps(room);
        Tsi caller = west.user(cell, "'emergency':false");

        west.dial(caller, "'dialled':'112'");
        network.pass(3);

        assertThat(talkers(running)).isEqualTo(caller + " " + caller + " " + caller);
    }

    @Test
    void aCallerWhoComesToTheGroupsHomeDoesNotKeepItsFormerPlaceThere() {
        Tsi group = east.group("");
        east.user(cell, group);
        Tsi traveller = east.user(null);
        network.register(transit, traveller, cell, group);
        Call call = transit.setUp(traveller, group, EMERGENCY);
        network.settle();

        network.register(east, traveller, cell, group);

        assertThat(east.talker(call)).isNull();
        assertThat(east.demand(call, traveller, DemandPriority.EMERGENCY)
                        .floor()
                        .talker()
                        .at())
                .isEqualTo(Location.in(cell));
    }

    @Test
    void aCallerThatIsTakenIntoAPsapGroupsCallDoesNotStartTheLineAgain() {
        Tsi room = east.group("");
        Call running = east.setUp(east.user(cell, room), room);
        Tsi silent = user(west);
        west.psaps(silent, room);
        Tsi officer = user(west);
        Call call = west.dial(officer, "'dialled':'112'");

        west.release(call, silent);
        network.pass(3);

        assertThat(talkers(running)).isEqualTo(officer + " " + officer + " " + officer);
        assertThat(west.state().calls().of(silent)).isEmpty();
    }

    @Test
    void aSecondPressBeforeTheGroupIsKnownHereJoinsTheFirstAndTheAlarmNamesThatCall() {
        Tsi group = transit.group("");
        Tsi officer = user(west);
        Call first = west.setUp(officer, group, EMERGENCY);
        network.link(west, transit).deliver();
        network.link(transit, west).deliver();

        Call second = west.setUp(officer, group, EMERGENCY);
        network.settle();

        assertThat(west.outcomes(first, second)).isEqualTo("CONNECTED 14");
        assertThat(west.alarm(officer).callId()).isEqualTo(first.id());
    }

    @Test
    void aPsapGroupInAnotherSwmiThatHasACallTakesTheCallerIntoIt() {
        Tsi room = east.group("");
        Call running = east.setUp(east.user(cell, room), room);
        west.psaps(room);
        Tsi officer = user(west);

        west.dial(officer, "'dialled':'112','duplex':true");
        network.settle();

        assertThat(talkers(running)).isEqualTo(officer + " " + officer + " " + officer);
    }

    @Test
    void aQueuedBroadcastFromOutsideBecomesTheEmergencyCallersOwnCall() {
        Tsi group = east.group("");
        CellId small = west.cell(1, 30);
        Call protectedCall = west.occupy(small, small, "'crv':3");
        Tsi officer = member(west, group);
        Call call = west.setUp(west.user(small), group, "'broadcast':true");

        west.setUp(officer, group, EMERGENCY);
        network.settle();
        west.hangUp(protectedCall);

        assertThat(west.now(call).report())
                .extracting(CallReport::calling, CallReport::talker, CallReport::broadcast, CallReport::cells)
                .containsExactly(officer, officer, false, List.of(cell));
    }

    @Test
    void aDataEmergencyAndASpeechEmergencyThatWaitsAtTheHomeDoNotReplaceEachOther() {
        Tsi group = east.group("");
        CellId small = east.cell(1);
        Call protectedCall = east.occupy(small, small, "'crv':3");
        Tsi officer = east.user(small, group);
        Tsi modem = member(west, group);
        Call speech = east.setUp(officer, group, EMERGENCY);
        west.setUp(modem, group, "'mode':'DATA'," + EMERGENCY);
        network.pass(5);

        east.hangUp(protectedCall);
        network.pass(3);

        assertThat(east.now(speech).floor().demands().map(Demand::user)).containsExactly(officer, modem);
    }

    @Test
    void theOwnerInOneSwmiCannotHangUpOnAnEmergencyInAnother() {
        Tsi group = transit.group("");
        Tsi owner = member(west, group);
        Tsi officer = member(east, group);
        Call call = call(west, owner, group);
        east.demand(call, officer, DemandPriority.EMERGENCY);
        network.settle();

        west.hangUp(call);
        network.settle();

        assertThat(talkers(call)).isEqualTo(officer + " " + officer + " " + officer);
    }

    @Test
    void anEmergencyThatCrossesTheOwnersHangUpGetsANewCall() {
        Tsi group = east.group("");
        Tsi officer = member(west, group);
        Call call = call(east, east.user(cell, group), group);

        east.hangUp(call);
        west.demand(call, officer, DemandPriority.EMERGENCY);
        network.settle();

        assertThat(talkers(callOfAlarm(west, officer))).isEqualTo(officer + " " + officer + " " + officer);
    }

    @Test
    void aDispatcherAtTheHomeEndsItForGood() {
        Tsi group = east.group("");
        Call call = west.setUp(member(west, group), group, EMERGENCY);
        network.settle();

        east.decide(new Command.Clear(call.id()));
        network.settle();

        assertThat(west.state().calls().all()).isEmpty();
    }

    @Test
    void withTheHomeOutOfReachTheCallIsMadeLocally() {
        Tsi group = east.group("");
        Tsi officer = member(west, group);
        cutOffEast();

        Call call = west.setUp(officer, group, EMERGENCY);
        network.settle();

        assertThat(west.heard(call)).isEqualTo("CONNECTED 15 " + officer);
    }

    @Test
    void aRunningEmergencyOutlivesItsLinkEvenIfOnlyTheOtherEndHasNoticed() {
        Tsi group = west.group("");
        Tsi officer = member(east, group);
        Call call = east.setUp(officer, group, EMERGENCY);
        network.settle();

        network.link(east, transit).cut = true;
        network.pass(12);

        assertThat(east.heard(call)).isEqualTo("CONNECTED 15 " + officer);
    }

    @Test
    void anOwnerWhoseCircuitIsGoneCannotEndTheCallAtTheHome() {
        Tsi group = transit.group("");
        transit.user(cell, group);
        Tsi owner = member(east, group);
        Call call = call(east, owner, group);
        cutOffEast();

        assertThatThrownBy(() -> transit.hangUp(call)).isInstanceOf(Refusal.class);
    }

    @Test
    void itWaitsForAProtectedCircuitInTransitForLongerThanItWouldRing() {
        connect(transit, east, "'crv':3", 0);
        Call second = connect(transit, east, "'crv':3", 0);
        Call call = call(west, east, EMERGENCY);
        network.pass(50);
        assertThat(network.outcomes(call)).isEqualTo("OFFERED QUEUED -");

        transit.hangUp(second);
        network.settle();

        assertThat(network.outcomes(call)).isEqualTo("OFFERED OFFERED OFFERED");
    }

    @Test
    void itWaitsForAProtectedUserInTheSwmiWhereThatIs() {
        Call busy = east.occupy(cell, cell, "'crv':3");
        Call call = west.setUp(user(west), busy.called().tsi(), EMERGENCY);
        network.pass(50);

        east.hangUp(busy);

        assertThat(east.outcomes(call)).isEqualTo("OFFERED");
    }

    @Test
    void theLineIsWalkedPastABusyAnAbsentAndASilentPsapInOtherSwmis() {
        Call busy = east.occupy(cell, cell, "'crv':3");
        Tsi silent = user(east);
        Tsi room = transit.group("");
        transit.user(cell, room);
        west.psaps(busy.called().tsi(), east.user(null), east.group(""), silent, room);
        Tsi officer = user(west);

        Call call = west.dial(officer, "'dialled':'112','duplex':true");
        network.settle();
        assertThat(east.now(call).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(silent, CallState.OFFERED);

        network.pass(31);
        assertThat(transit.heard(call)).isEqualTo("CONNECTED 15 " + officer);
    }

    @Test
    void busyPsapsInOtherSwmisAreTriedUntilOneIsFree() {
        Call inEast = east.occupy(cell, cell, "'crv':3");
        Call inTransit = transit.occupy(cell, cell, "'crv':3");
        west.psaps(inEast.called().tsi(), inTransit.called().tsi());
        Call call = west.dial(user(west), "'dialled':'112'");
        network.pass(21);

        transit.hangUp(inTransit);
        network.pass(2);

        assertThat(transit.now(call).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(inTransit.called().tsi(), CallState.OFFERED);
    }

    @Test
    void aLostLinkSendsACallOnAlongTheLineOrToItsUsersForwarding() {
        Tsi desk = user(transit);
        transit.psaps(user(east), desk);
        Tsi deputy = user(transit);
        Tsi traveller = transit.user(null, "'forwarding':{'notReachable':'" + deputy + "'}");
        network.register(east, traveller, cell);
        Call emergency = transit.dial(user(transit), "'dialled':'112'");
        Call ordinary = call(transit, user(transit), traveller);

        cutOffEast();

        assertThat(Stream.of(emergency, ordinary)
                        .map(call -> transit.now(call).called().tsi()))
                .containsExactly(desk, deputy);
        assertThat(transit.outcomes(emergency, ordinary)).isEqualTo("OFFERED OFFERED");
    }

    @Test
    void ccbsWaitsForTheBusyUserToWhomAnotherSwmiHasForwarded() {
        Call busy = east.occupy(cell, cell, "");
        Call call = call(
                west,
                user(west),
                east.user(
                        null, "'forwarding':{'unconditional':'" + busy.called().tsi() + "'}"));

        assertThat(west.ask(call).call().called()).isEqualTo(busy.called().tsi());
    }

    private void cutOffEast() {
        network.link(transit, east).cut = true;
        network.link(east, transit).cut = true;
        network.pass(12);
    }

    private Call callOfAlarm(Node at, Tsi radio) {
        return at.state().calls().get(at.alarm(radio).callId());
    }
}
