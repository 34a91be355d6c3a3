package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Command.FetchProfiles.Stage;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A registration or an attachment that is refused, or never completed, changes nothing in any SwMI. */
class RefusedRegistrationTest extends ThreeSwmis {
    private final Call ownCall = west.occupy(cell, cell, "");
    private final Tsi traveller = ownCall.calling().tsi();
    private final Tsi open = west.group("");

    @ParameterizedTest
    @ValueSource(strings = {"901-1", "901-2", "901-3", "901-9"})
    void anUnknownGroupOfAnyNetworkLeavesTheUserAndItsCallAtHome(String owner) {
        assertThat(registerOverRest(traveller, cell, open, Tsi.of(owner + "-999")))
                .isEqualTo("UNKNOWN_GROUP");
        assertNothingHasChanged();
    }

    @Test
    void soDoAClosedGroupAndAnUnknownCell() {
        Tsi closed = west.group("'members':['" + user(west) + "']");
        assertThat(registerOverRest(traveller, cell, open, closed)).isEqualTo("NOT_A_MEMBER");
        assertThat(registerOverRest(traveller, new CellId("nowhere"), open)).isNotEqualTo("registered");
        assertNothingHasChanged();
        assertThat(registerOverRest(traveller, cell, open)).isEqualTo("registered");
        assertThat(west.outcomes(ownCall)).isEqualTo("14");
    }

    @Test
    void aRefusedAttachmentTakesNoCircuitForTheGroupsRunningCall() {
        List<Call> routine = List.of(connect(west, east, "", 0), connect(west, east, "", 0));
        Tsi closed = west.group("'members':['" + traveller + "']");
        west.setUp(west.user(cell), closed, "'priority':15");
        assertThat(registerOverRest(user(east), cell, closed)).isEqualTo("NOT_A_MEMBER");
        assertThat(routine).extracting(network::outcomes).containsOnly("CONNECTED CONNECTED CONNECTED");
    }

    @Test
    void aUserWhomItsHomeDoesNotKnowLeavesNoAttachment() {
        assertThatThrownBy(() -> network.register(east, Tsi.of(west.home, 999), cell, open))
                .hasMessageContaining("does not know it");
        assertNothingHasChanged();
    }

    @Test
    void overTheSiteLinkARefusedGroupIsUndoneAndTheRadioGetsOn() {
        Tsi closed = west.group("'members':['" + user(west) + "']");
        east.decide(new Command.FetchProfiles(registration(traveller, cell, closed, open)));
        network.settle();
        east.register(traveller, cell, open);
        network.settle();
        assertThat(east.state().foreignIdentities()).containsExactlyInAnyOrder(traveller, open);
        assertThat(west.state().groupsWithRemoteMembers()).containsExactly(open);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time-out", "crash", "crash before the answer"})
    void anAttachmentThatNoRegistrationFollowsIsUndone(String why) {
        east.decide(new Command.FetchProfiles(registration(traveller, cell, open), Stage.GROUPS));
        if (!why.equals("crash before the answer")) {
            network.settle();
            assertThat(west.state().groupsWithRemoteMembers()).containsExactly(open);
        }
        if (!why.equals("time-out")) {
            east.crash(rules -> {});
        }
        network.pass(why.equals("time-out") ? 14 : 2);
        assertNothingHasChanged();
    }

    @Test
    void oneRefusalDoesNotTakeAGroupFromAnotherRegistrationThatWaits() {
        east.decide(new Command.FetchProfiles(registration(traveller, cell, open)));
        assertThat(registerOverRest(user(east), cell, open, Tsi.of(west.home, 999)))
                .isEqualTo("UNKNOWN_GROUP");
        east.register(traveller, cell, open);
        assertThat(east.state().registrations().isAttached(traveller, open)).isTrue();
    }

    @Test
    void aDisabledUserDoesNotMigrateUntilItIsEnabled() {
        Tsi stolen = west.user(null, "'disabled':true");
        assertThat(registerOverRest(stolen, cell, open)).isEqualTo("DISABLED");
        assertNothingHasChanged();
        west.provision(stolen, "");
        assertThat(registerOverRest(stolen, cell, open)).isEqualTo("registered");
    }

    @Test
    void aGroupsNumberAsAUsersAndAUsersAsAGroupsDisturbNeither() {
        Tsi member = member(transit, open);
        network.register(transit, traveller, cell);
        assertThat(registerOverRest(open, cell)).isNotEqualTo("registered");
        assertThat(registerOverRest(user(east), cell, traveller)).isEqualTo("UNKNOWN_GROUP");
        assertThat(transit.state().registrations().isAttached(member, open)).isTrue();
        assertThat(transit.state().registrations().of(traveller)).isNotNull();
    }

    private void assertNothingHasChanged() {
        network.settle();
        assertThat(west.outcomes(ownCall)).isEqualTo("CONNECTED");
        for (Node node : network.nodes) {
            assertThat(node.state().migratedUsers()).isEmpty();
            assertThat(node.state().groupsWithRemoteMembers()).isEmpty();
            assertThat(node.state().foreignIdentities()).isEmpty();
        }
    }

    /** At the east, by the steps that the REST API takes. Returns the reason of a refusal. */
    private String registerOverRest(Tsi user, CellId at, Tsi... groups) {
        try {
            for (Stage stage : List.of(Stage.GROUPS, Stage.USER)) {
                east.decide(new Command.FetchProfiles(registration(user, at, groups), stage));
                network.settle();
            }
            east.register(user, at, groups);
            return "registered";
        } catch (Refusal refusal) {
            return refusal.reason();
        } finally {
            network.settle();
        }
    }

    private static Registration registration(Tsi user, CellId at, Tsi... groups) {
        return new Registration(user, Location.in(at), List.of(groups));
    }
}
