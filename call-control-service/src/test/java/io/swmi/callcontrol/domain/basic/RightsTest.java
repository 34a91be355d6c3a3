package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A right counts for as long as it is used. */
class RightsTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8, 10);
    private final CellId small = swmi.cell(1, 10);
    private final Tsi group = swmi.group("");
    private final Tsi user = swmi.user(x, group);
    private final Tsi member = swmi.user(x, group);

    @ParameterizedTest
    @ValueSource(strings = {"barred", "disabled", "deleted", "struck off", "no group speech"})
    void theTalkerLosesTheFloorAndTheOwnership(String how) {
        Call call = swmi.setUp(user, group);
        swmi.demand(call, member, DemandPriority.LOW);

        withdraw(how);
        assertThat(swmi.talker(call)).isEqualTo(member);

        swmi.provision(user, "");
        assertThatThrownBy(() -> swmi.hangUp(call)).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"barred", "disabled", "deleted", "struck off", "no group speech"})
    void aMemberLosesItsPlaceInTheFloorsQueue(String how) {
        Call call = swmi.setUp(member, group);
        swmi.demand(call, user, DemandPriority.LOW);

        withdraw(how);

        assertThat(swmi.now(call).floor().queue()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"barred", "disabled", "deleted", "struck off", "no group speech"})
    void aCallerLosesItsPlaceInACellsQueueAndTheCallGoesOnForOthers(String how) {
        Call chat = swmi.occupy(small, small, "");
        swmi.register(user, small, group);
        swmi.register(member, small, group);
        Call queued = swmi.setUp(user, group);
        swmi.setUp(member, group);

        withdraw(how);
        swmi.hangUp(chat);

        assertThat(swmi.now(queued).floor().demands().map(Demand::user)).containsExactly(member);
    }

    @Test
    void barringEndsTheCallsThatTheUserMadeButNotThoseThatItWasGiven() {
        Call made = swmi.answer(swmi.setUp(user, swmi.user(x)), null);
        Call given = swmi.answer(swmi.setUp(swmi.user(x), member), null);

        swmi.provision(user, "'barred':true");
        swmi.provision(member, "'barred':true");

        assertThat(swmi.outcomes(made, given)).isEqualTo("6 CONNECTED");
    }

    @Test
    void anOutsideCallerStopsListeningWhenItIsBarredOrTheGroupCloses() {
        Tsi outsider = swmi.user(small);
        Call call = swmi.setUp(outsider, group);

        swmi.provisionGroup(group, "'outsideCallers':false");
        assertThat(swmi.now(call).report())
                .extracting(CallReport::cells, CallReport::talker)
                .containsExactly(List.of(x), null);

        Tsi open = swmi.group("");
        Call alone = swmi.setUp(outsider, open);
        swmi.provision(outsider, "'barred':true");
        assertThat(swmi.outcomes(alone)).isEqualTo("6");
    }

    @Test
    void whoIsBarredAndDeniedEmergencyPriorityLosesItsEmergencyToo() {
        Call call = swmi.setUp(member, group, "'priority':2");
        swmi.demand(call, user, DemandPriority.EMERGENCY);

        swmi.provision(user, "'barred':true,'emergency':false");

        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 2 null");
    }

    @Test
    void aDisabledUserHasNoServiceAtAll() {
        swmi.psaps(member);
        Call given = swmi.answer(swmi.setUp(swmi.user(x), user), null);

        swmi.provision(user, "'disabled':true,'forwarding':{'unconditional':'" + member + "'}");

        assertThat(swmi.outcomes(given, swmi.setUp(swmi.user(x), user), swmi.dial(user, "'dialled':'112'")))
                .isEqualTo("14 3 6");
        assertThatThrownBy(() -> swmi.register(user, x)).hasMessageContaining("is disabled");
    }

    @Test
    void whoLeavesItsEmergencyKeepsNothingThatOnlyTheEmergencyAllowed() {
        swmi.provisionGroup(group, "'outsideCallers':false");
        Tsi outsider = swmi.user(small);
        Call call = swmi.setUp(outsider, group, "'priority':15");

        swmi.setUp(outsider, swmi.group(""), "'priority':15");

        assertThat(swmi.now(call).cells(true)).containsExactly(x);
        assertThatThrownBy(() -> swmi.demand(call, outsider, DemandPriority.LOW))
                .hasMessageContaining("takes no part");
    }

    @Test
    void basicServicesDuplexAndBroadcastAreCheckedAtBothEndsButNotInAnEmergency() {
        swmi.provision(user, "'services':['INDIVIDUAL_SPEECH','GROUP_SPEECH'],'duplex':false,'broadcast':false");

        assertThat(swmi.outcomes(
                        swmi.setUp(user, member, "'mode':'DATA'"),
                        swmi.setUp(user, member, "'duplex':true"),
                        swmi.setUp(user, group, "'broadcast':true"),
                        swmi.setUp(member, user, "'mode':'DATA'"),
                        swmi.setUp(member, user, "'duplex':true"),
                        swmi.setUp(user, member, "'duplex':true,'priority':15")))
                .isEqualTo("6 6 6 7 7 OFFERED");
    }

    @Test
    void aWithdrawnServiceEndsTheCallsThatUseIt() {
        Call duplex = swmi.answer(swmi.setUp(member, user, "'duplex':true"), null);

        swmi.provision(user, "'duplex':false");

        assertThat(swmi.outcomes(duplex)).isEqualTo("7");
    }

    private void withdraw(String how) {
        switch (how) {
            case "deleted" -> swmi.delete(user);
            case "struck off" -> swmi.provisionGroup(group, "'members':['" + member + "']");
            case "no group speech" -> swmi.provision(user, "'services':['INDIVIDUAL_SPEECH']");
            default -> swmi.provision(user, "'" + how + "':true");
        }
    }
}
