package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Registrations and group calls. */
class GroupCallSignallingTest {
    private final SimulatedStations swmi = new SimulatedStations();
    private final SimulatedStations.BaseStation west = swmi.baseStation("west", 3);
    private final SimulatedStations.BaseStation east = swmi.baseStation("east", 1);
    private final Tsi group = swmi.group("'priority':4,'crt':[{'default':1}]");
    private final Tsi one = west.radio(1, group);
    private final Tsi two = east.radio(2, group);

    @Test
    void eachPressIsABurstInOneCallThatHasTheGroupsPriorityAndTheDefaultCrv() {
        UUID first = west.press(1, group);
        west.talk(first, Content.TRAFFIC);
        west.send(new GroupTx(first, 1, group.ssi(), 0, null));
        west.signal(Step.GROUP_IDLE, first, 0);
        swmi.expect("east <- GROUP_TX 1 to 101, priority 4", "east <- TRAFFIC", "east <- GROUP_IDLE 0");

        east.signal(Step.CALL_RELEASE, east.press(2, group), 0);
        swmi.expect("west <- GROUP_TX 2 to 101, priority 4", "west <- GROUP_IDLE 0");
        assertThat(swmi.callOf(group).crv()).isEqualTo(new Crv(1));
        assertThat(swmi.callOf(group).calling().tsi()).isEqualTo(one);
    }

    @Test
    void onlyTheFloorHolderIsHeardAndTheOtherGetsItsTurnIfItStillPresses() {
        UUID first = west.press(1, group);
        UUID second = east.press(2, group);
        swmi.ignore();
        east.talk(second, Content.TRAFFIC);
        swmi.expect();

        west.signal(Step.GROUP_IDLE, first, 0);
        east.talk(second, Content.TRAFFIC);
        swmi.expect("west <- GROUP_TX 2 to 101, priority 4", "east <- GROUP_IDLE 0", "west <- TRAFFIC");
    }

    @Test
    void aBurstThatFallsSilentEndsAndALongOneDoesNot() {
        UUID burst = west.press(1, group);
        for (int second = 0; second < 200; second += 2) {
            swmi.pass(2);
            west.talk(burst, Content.TRAFFIC);
            west.tick();
        }
        assertThat(swmi.callOf(group).floor().isTalking(one)).isTrue();
        swmi.ignore();

        swmi.pass(4);
        west.tick();
        swmi.expect("east <- GROUP_IDLE 0");
        assertThat(west.station.needsTick()).isFalse();
    }

    @Test
    void aLostEndOfAnEarlierBurstDoesNotCutTheNext() {
        west.press(1, group);
        swmi.pass(4);
        UUID next = west.press(1, group);
        west.tick();
        swmi.ignore();

        west.talk(next, Content.TRAFFIC);
        swmi.expect("east <- TRAFFIC");
    }

    @Test
    void aPreemptedCellIsToldWithCause9BeforeTheSetUp() {
        west.press(1, group);
        west.radio(3);
        east.radio(4);
        swmi.ignore();

        west.call(3, 4, "", 14, false);
        swmi.expect("east <- GROUP_IDLE 9", "west <- SETUP_ACCEPT", "east <- SETUP_REQUEST 3 to 4");

        // The station still keeps the channel for the group.
        east.signal(Step.SETUP_REJECT, east.offered, 5);
        swmi.expect();
        east.tick();
        east.answer();
        swmi.expect("east <- SETUP_REQUEST 3 to 4", "west <- CONNECT_REQUEST 3 to 4", "east <- CONNECT_CONFIRM 0");
    }

    @Test
    void aRefusedBurstLeavesACallWithItsTrace() {
        west.press(77, group);
        west.press(1, two);
        swmi.expect("west <- GROUP_IDLE 16", "west <- GROUP_IDLE 7");
        assertThat(swmi.refusals).containsExactly("UNKNOWN_IDENTITY", "INCOMPATIBLE");
        assertThatThrownBy(() -> west.press(2, group)).hasMessageContaining("not registered at this site");
    }

    @Test
    void aBurstThatEndsInTheQueueTakesNoChannelLater() {
        west.radio(3);
        east.radio(4);
        west.call(3, 4);
        swmi.ignore();
        UUID burst = east.press(2, group);
        Call queued = swmi.callOf(group);
        east.signal(Step.GROUP_IDLE, burst, 0);

        assertThat(swmi.outcomes(queued)).isEqualTo("1");
        swmi.expect();
    }

    @Test
    void theNewestRegistrationWinsAndAffiliationsAreChanges() {
        Tsi other = swmi.group("");
        east.change(Change.REREGISTER, 1);
        west.change(Change.DEREGISTER, 1);
        east.change(Change.AFFILIATE, 1, group);
        east.change(Change.AFFILIATE, 1, other);
        east.change(Change.REREGISTER, 1);
        east.change(Change.DEAFFILIATE, 1, group);

        assertThat(swmi.state().registrations().of(one)).isEqualTo(new Registration(one, east.at, List.of(other)));
        assertThatThrownBy(() -> west.change(Change.AFFILIATE, 1, group))
                .hasMessageContaining("not registered at this site");
    }

    @Test
    void aRadioThatTransmitsIsWhereItDoesWithItsGroupsWhateverAnotherStationHasReplayed() {
        east.change(Change.REREGISTER, 1);
        west.tick();
        assertThat(swmi.state().registrations().of(one).at()).isEqualTo(east.at);

        west.press(1, group);
        swmi.expect("east <- GROUP_TX 1 to 101, priority 4");
        assertThat(swmi.state().registrations().of(one)).isEqualTo(new Registration(one, west.at, List.of(group)));

        east.change(Change.REREGISTER, 1);
        assertThatThrownBy(() -> west.call(1, 0, "no number", 0, false)).hasMessageContaining("is up to 24");
        assertThat(swmi.state().registrations().of(one).at()).isEqualTo(west.at);
    }

    @Test
    void aRadioOrAMembershipThatIsDeletedAndRestoredComesBack() {
        swmi.delete(one);
        swmi.provisionGroup(group, "'members':[]");
        west.tick();
        swmi.provision(one, "");
        swmi.provisionGroup(group, "");
        west.tick();
        east.tick();

        assertThat(swmi.state().registrations().attachedTo(group))
                .extracting(Registration::itsi)
                .containsExactly(one, two);
    }

    @Test
    void anEmergencyCallThatGetsItsChannelAfterTheBurstFreesTheFloorAndOutlastsAShortHangTime() {
        swmi.policy("'hangSeconds':5");
        swmi.provisionGroup(group, "'priority':15");
        west.radio(3);
        east.radio(4);
        UUID other = west.call(3, 4, "", 15, false);
        east.signal(Step.GROUP_IDLE, east.press(2, group), 0);
        swmi.pass(4);
        west.signal(Step.CALL_RELEASE, other, 1);
        assertThat(swmi.callOf(group).floor().isTalking(two)).isTrue();

        east.tick();
        swmi.pass(29);
        assertThat(swmi.callOf(group).floor().talker()).isNull();
    }

    @Test
    void aRadioAndAGroupThatAreProvisionedLateNeedNotAskAgain() {
        Tsi late = Tsi.of(SimulatedStations.HOME, 50);
        Tsi lateGroup = Tsi.of(SimulatedStations.HOME, 500);
        assertThatThrownBy(() -> west.change(Change.AFFILIATE, 50, group, lateGroup))
                .hasMessageContaining("no subscriber");
        west.tick();
        swmi.provision(late, "");
        west.tick();
        assertThat(swmi.state().registrations().of(late).groups()).containsExactly(group);

        swmi.provisionGroup(lateGroup, "");
        west.tick();
        assertThat(swmi.state().registrations().of(late).groups()).containsExactly(group, lateGroup);
        assertThat(west.station.needsTick()).isFalse();
    }

    @Test
    void anUnknownRadioHasTheSitesServiceProfileThereAndForAsLongAsThatExists() {
        ServiceProfileId guests = new ServiceProfileId("guests");
        Tsi guest = Tsi.of(SimulatedStations.HOME, 60);
        swmi.decide(new Command.PutSite(west.at.site(), west.at.cell(), null, null, guests));
        swmi.decide(new Command.UpdateServiceProfile(SimulatedStations.parse(
                ServiceRights.class,
                "{'id':'guests','version':1,'maxPriority':2,'ccbs':false,'deleted':false,'crt':[{'default':2}]}")));
        west.change(Change.REGISTER, 60);
        west.call(60, 2, "", 9, false);
        Call call = swmi.callOf(guest);
        assertThat(call.priority() + " " + call.crv()).isEqualTo("2 2");
        assertThatThrownBy(() -> east.change(Change.REGISTER, 60)).hasMessageContaining("no subscriber");
        assertThatThrownBy(() -> west.change(Change.REGISTER, group.ssi())).hasMessageContaining("no subscriber");

        swmi.decide(new Command.UpdateServiceProfile(ServiceRights.gone(guests, 2)));
        assertThat(swmi.outcomes(call)).isEqualTo("14");
        assertThat(swmi.state().registrations().in(west.at.cell()))
                .extracting(Registration::itsi)
                .containsExactly(one);
    }
}
