package io.swmi.callcontrol.domain.retention;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetentionTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(20);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'min':1,'max':2,'default':1}           |   | 1 | asked for none and gets the default
            {'min':1,'max':2,'default':1}           | 2 | 2 | asked for 2, within the range 1 to 2
            {'min':1,'max':2,'default':1}           | 3 | 2 | above the range 1 to 2, and gets its maximum
            {'min':1,'max':2,'default':1}           | 0 | 0 | below the range 1 to 2, which the policy grants
            {'max':3,'default':1,'forward':false}   | 3 | 1 | in a direction that is not provided
                                                    | 3 | 0 | has no grant
            {'default':2,'services':['GROUP_DATA']} | 2 | 0 | has no grant
            """)
    void theCallProceedsWithWhatTheGrantAllowsAndItsTraceSaysWhy(String grant, Integer asked, int given, String why) {
        Call call = swmi.setUp(
                swmi.user(x, "'crt':[" + requireNonNullElse(grant, "") + "]"), swmi.user(x), "'crv':" + asked);
        assertThat(call.report())
                .extracting(CallReport::state, CallReport::crv)
                .containsExactly(CallState.OFFERED, new Crv(given));
        assertThat(swmi.trace(call)).contains(why);
    }

    @Test
    void belowTheRangeThePolicyCanFollowStage2() {
        swmi.policy("'belowRange':'CLAMP'");
        assertThat(swmi.setUp(swmi.user(x, "'crt':[{'min':1,'max':3,'default':2}]"), swmi.user(x), "'crv':0")
                        .crv()
                        .value())
                .isEqualTo(1);
    }

    @Test
    void eachBasicServiceHasItsOwnGrantAndTheGeneralOneFillsTheGaps() {
        swmi.policy("'crt':[{'default':1}]");
        String grant = "'crt':[{'services':['INDIVIDUAL_DATA'],'default':2}]";
        assertThat(swmi.setUp(swmi.user(x, grant), swmi.user(x), "'mode':'DATA'")
                        .crv()
                        .value())
                .isEqualTo(2);
        assertThat(swmi.setUp(swmi.user(x, grant), swmi.user(x), "'crv':3")
                        .crv()
                        .value())
                .isEqualTo(1);
    }

    @Test
    void theCalledUsersValueCountsFromTheAnswerOnWithinTheSameRange() {
        String grant = "'crt':[{'max':2,'default':1}]";
        Call byDefault = swmi.setUp(swmi.user(x), swmi.user(x, grant));
        assertThat(byDefault.crv()).isEqualTo(Crv.NONE);
        assertThat(swmi.answer(byDefault, null).crv().value()).isEqualTo(1);
        assertThat(swmi.answer(swmi.setUp(swmi.user(x), swmi.user(x, grant)), 3)
                        .crv()
                        .value())
                .isEqualTo(2);
        assertThat(swmi.answer(
                                swmi.setUp(
                                        swmi.user(x), swmi.user(x, "'crt':[{'max':3,'default':1,'backward':false}]")),
                                3)
                        .crv()
                        .value())
                .isEqualTo(1);
    }

    @Test
    void theBackwardValueIsKeptCountsWhenTheForwardValueFallsAndOnlyRises() {
        Call call = swmi.answer(swmi.setUp(x, x, "'crv':2"), 1);
        Tsi a = call.calling().tsi();
        Tsi b = call.called().tsi();
        assertThat(Stream.of(
                        call,
                        swmi.requestCrv(call, a, 0),
                        swmi.requestCrv(call, a, 3),
                        swmi.requestCrv(call, b, 2),
                        swmi.requestCrv(call, b, 0),
                        swmi.requestCrv(call, a, 0)))
                .extracting(each -> each.crv().value())
                .containsExactly(2, 1, 3, 3, 3, 2);
    }

    @Property(seed = "1", tries = 200)
    void theCrvIsAlwaysTheHigherOfTheLastForwardAndTheHighestBackwardRequest(
            @ForAll List<@IntRange(max = 7) Integer> requests) {
        Swmi network = new Swmi();
        CellId cell = network.cell(1);
        Call call = network.occupy(cell, cell, "");
        int forward = 0;
        int backward = 0;
        for (int request : requests) {
            boolean byCaller = request < 4;
            forward = byCaller ? request : forward;
            backward = byCaller ? backward : Math.max(backward, request - 4);
            assertThat(network.requestCrv(call, (byCaller ? call.calling() : call.called()).tsi(), request % 4)
                            .crv()
                            .value())
                    .isEqualTo(Math.max(forward, backward));
        }
    }

    @Test
    void aGroupsPresetCountsFromTheStartAndNeverChanges() {
        Tsi group = swmi.group("'crt':[{'default':2}]");
        Tsi outsider = swmi.user(x);
        Call call = swmi.setUp(outsider, group, "'crv':1");
        swmi.provisionGroup(group, "'crt':[{'default':0}]");
        assertThat(Stream.of(call, swmi.requestCrv(call, outsider, 3), swmi.requestCrv(call, outsider, 0)))
                .extracting(each -> each.crv().value())
                .containsExactly(2, 3, 2);
        assertThat(swmi.setUp(swmi.user(x), swmi.group("'crt':[{'default':2,'backward':false}]"))
                        .crv())
                .isEqualTo(Crv.NONE);
    }

    @Test
    void membersRaiseTheCrvOnlyWhereTheGroupLetsThem() {
        Tsi group = swmi.group("");
        Tsi member = swmi.user(x, "'crt':[{'max':2}]", group);
        Call call = swmi.setUp(swmi.user(x, group), group, "'crv':1");
        assertThat(swmi.requestCrv(call, member, 2).crv().value()).isEqualTo(1);
        swmi.provisionGroup(group, "'membersMayRaiseCrv':true");
        assertThat(Stream.of(swmi.requestCrv(call, member, 3), swmi.requestCrv(call, member, 0)))
                .extracting(each -> each.crv().value())
                .containsExactly(2, 2);
    }

    @Test
    void anEmergencyCallHasThePolicysLeastCrvWhateverItsGrant() {
        Call call = swmi.setUp(swmi.user(x, "'crt':[]"), swmi.user(x), "'priority':15");
        assertThat(swmi.requestCrv(call, call.calling().tsi(), 0).crv()).isEqualTo(Crv.TOTAL);
        swmi.policy("'emergencyCrv':1");
        assertThat(Stream.of(swmi.setUp(x, x, "'priority':15"), swmi.setUp(x, x, "'priority':15,'crv':2")))
                .extracting(each -> each.crv().value())
                .containsExactly(1, 2);
    }

    @Test
    void aWithdrawalLeavesARunningCallItsCrv() {
        Call call = swmi.occupy(x, x, "'crv':2");
        swmi.provision(call.calling().tsi(), "'crt':[]");
        assertThat(swmi.now(call).crv().value()).isEqualTo(2);
    }
}
