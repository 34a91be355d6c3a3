package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A member who calls a group that has a call is treated as its own set-up deserves. */
class JoiningTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(4, 10);
    private final CellId small = swmi.cell(1, 10);
    private final Tsi group = swmi.group("");
    private final Tsi inX = swmi.user(x, group);
    private final Tsi inSmall = swmi.user(small, group);

    @Test
    void itsPriorityPreemptsForItsCell() {
        Call chat = swmi.occupy(small, small, "'crv':1");
        Call call = swmi.cease(swmi.setUp(inX, group), inX);

        swmi.setUp(inSmall, group, "'priority':12");
        assertThat(swmi.outcomes(chat)).isEqualTo("CONNECTED");
        swmi.setUp(inSmall, group, "'priority':13");

        assertThat(swmi.outcomes(chat)).isEqualTo("9");
        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 13 " + inSmall);
    }

    @Test
    void itDoesNotPreemptAtTheCallsPriority() {
        Call call = swmi.setUp(inX, group, "'priority':14");
        CellId other = swmi.cell(1, 10);
        Call chat = swmi.occupy(other, other, "");

        swmi.setUp(swmi.user(other, group), group);

        assertThat(swmi.outcomes(chat, call)).isEqualTo("CONNECTED CONNECTED");
    }

    @Test
    void itsVictimIsWarnedFirst() {
        swmi.policy("'warningSeconds':15");
        Call chat = swmi.occupy(small, small, "");
        Call call = swmi.cease(swmi.setUp(inX, group), inX);

        swmi.setUp(inSmall, group, "'priority':14");
        swmi.pass(14);
        assertThat(swmi.now(chat).report().warnedBy()).isEqualTo(call.id());
        swmi.pass(1);

        assertThat(swmi.outcomes(chat)).isEqualTo("9");
        assertThat(swmi.talker(call)).isEqualTo(inSmall);
    }

    @Test
    void itQueuesForItsCellAndThenDemandsTheFloor() {
        Call chat = swmi.occupy(small, small, "");
        Call call = swmi.setUp(inX, group);

        assertThat(swmi.setUp(inSmall, group).report().waitingCallers()).containsExactly(inSmall);
        swmi.hangUp(chat);

        assertThat(swmi.now(call).report())
                .extracting(CallReport::floorQueue, CallReport::waitingCallers)
                .containsExactly(List.of(inSmall), List.of());
    }

    @Test
    void whereItsCellHasNoQueueItIsRefusedAndTheCallIsUntouched() {
        CellId strict = swmi.cell(1, 0);
        swmi.occupy(strict, strict, "");
        Tsi member = swmi.user(strict, group);
        Call call = swmi.setUp(inX, group);

        assertThat(swmi.outcomes(swmi.setUp(member, group, "'priority':11"))).isEqualTo("5");
        assertThat(swmi.now(call)).isEqualTo(call);
    }

    @Test
    void aCallThatWaitsInAnotherCellDoesNotHoldItUp() {
        Call chat = swmi.occupy(small, small, "");
        Call queued = swmi.setUp(inSmall, group);

        assertThat(swmi.heard(swmi.setUp(inX, group))).isEqualTo("CONNECTED 0 " + inX);
        swmi.hangUp(chat);
        assertThat(swmi.now(queued).report().floorQueue()).containsExactly(inSmall);
    }

    @Test
    void aQueuedCallGoesOnForItWhenItsFirstCallerGivesUp() {
        CellId other = swmi.cell(1, 20);
        swmi.occupy(small, small, "");
        Call chat = swmi.occupy(other, other, "");
        Tsi second = swmi.user(other, group);
        Call queued = swmi.setUp(inSmall, group, "'priority':5");
        swmi.setUp(second, group);

        swmi.hangUp(queued);
        swmi.pass(15);
        swmi.hangUp(chat);

        assertThat(swmi.heard(queued)).isEqualTo("CONNECTED 0 " + second);
        assertThat(swmi.now(queued).calling().tsi()).isEqualTo(second);
    }

    @Test
    void itsCrvCountsOnlyWhereMembersMayRaiseItAndTheCallerCannotLowerThat() {
        Call call = swmi.setUp(inX, group, "'crv':1");
        assertThat(swmi.setUp(inSmall, group, "'crv':3").crv()).isEqualTo(new Crv(1));

        swmi.provisionGroup(group, "'membersMayRaiseCrv':true");
        assertThat(swmi.setUp(inSmall, group, "'crv':2").crv()).isEqualTo(new Crv(2));
        assertThat(swmi.requestCrv(call, inX, 3).crv()).isEqualTo(Crv.TOTAL);
        assertThat(swmi.requestCrv(call, inX, 0).report())
                .extracting(CallReport::crv, CallReport::crvForward)
                .containsOnly(new Crv(2));
    }

    @Test
    void aGroupMayTakeNoOutsideCallers() {
        swmi.provisionGroup(group, "'outsideCallers':false");

        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), group), swmi.setUp(inX, group)))
                .isEqualTo("6 CONNECTED");
    }

    @Test
    void aPartyOrATalkerThatMovesPreemptsIfItsCallMay() {
        CellId other = swmi.cell(1);
        CellId third = swmi.cell(1);
        Call chat = swmi.occupy(other, other, "");
        Call guarded = swmi.occupy(third, third, "'crv':2");
        Call call = swmi.occupy(x, x, "'priority':13");
        swmi.register(call.called().tsi(), other);
        assertThat(swmi.outcomes(call, chat)).isEqualTo("CONNECTED 9");
        swmi.register(call.called().tsi(), third);
        assertThat(swmi.outcomes(call, guarded)).isEqualTo("5 CONNECTED");

        Call groupCall = swmi.setUp(inX, group, "'priority':14");
        swmi.register(inX, third, group);
        assertThat(swmi.outcomes(guarded)).isEqualTo("9");
        assertThat(swmi.talker(groupCall)).isEqualTo(inX);
    }
}
