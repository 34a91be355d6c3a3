package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import io.swmi.common.messages.isi.IsiMessage;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sequences and actions of ETS 300 392-11-24. SwMI 1 is the caller's (FE21), 2 a transit (FE23), and 3 the called
 * user's (FE25) or the group's home (FE22). A line is a link, a flow and the CRV that it carries.
 */
class Stage2Test {
    private final Network network = new Network(3, 4, new SplittableRandom(1));
    private final Node west = network.nodes.get(0);
    private final Node transit = network.nodes.get(1);
    private final Node east = network.nodes.get(2);
    private final CellId westCell = west.cell(4);
    private final CellId eastCell = east.cell(4);
    private final Tsi a = west.user(westCell);
    private final Tsi b = east.user(eastCell);

    @Test
    void figure5IndividualCallForwardDirection() {
        Call call = west.setUp(a, b, "'crv':2");
        network.expect("1>2 ISI-SETUP 2", "2>3 ISI-SETUP 2");
        east.decide(new Command.Alert(east.now(call).id(), b));
        network.expect("3>2 ISI-ALERT", "2>1 ISI-ALERT");
        east.answer(call, null);
        network.expect("3>2 ISI-CONNECT", "2>1 ISI-CONNECT");
        assertThat(crvs(call)).isEqualTo("2 2 2");
        west.hangUp(call);
        network.expect("1>2 ISI-RELEASE 1", "2>3 ISI-RELEASE 1");
    }

    @Test
    void figure6IndividualCallBothDirections() {
        Call call = west.setUp(a, b, "'crv':1");
        network.expect("1>2 ISI-SETUP 1", "2>3 ISI-SETUP 1");
        east.answer(call, 3);
        network.expect("3>2 ISI-CONNECT 3", "2>1 ISI-CONNECT 3");
        assertThat(crvs(call)).isEqualTo("3 3 3");
        assertThat(transit.trace(call))
                .containsSubsequence(
                        "ISI-CRT-F 1 received from 901-1",
                        "ISI-CRT-F 1 sent to 901-3",
                        "ISI-CRT-B 3 received from 901-3",
                        "ISI-CRT-B 3 sent to 901-1");
    }

    @Test
    void figure7IndividualCallBackwardDirection() {
        Call call = west.setUp(a, b);
        network.expect("1>2 ISI-SETUP 0", "2>3 ISI-SETUP 0");
        east.answer(call, 2);
        network.expect("3>2 ISI-CONNECT 2", "2>1 ISI-CONNECT 2");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void figure8BothDirectionsDuringAnEstablishedCall() {
        Call call = connect(0, 0);
        west.requestCrv(call, a, 1);
        network.expect("1>2 ISI-CRT-F 1", "2>3 ISI-CRT-F 1");
        east.requestCrv(call, b, 2);
        network.expect("3>2 ISI-CRT-B 2", "2>1 ISI-CRT-B 2");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void figure9GroupCallForwardDirection() {
        Call call = callGroup("", "'crv':2");
        network.expect("1>2 ISI-SETUP 2", "2>3 ISI-SETUP 2", "3>2 ISI-CONNECT", "2>1 ISI-CONNECT");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void figure10GroupCallBothDirections() {
        Call call = callGroup("'crt':[{'default':3}]", "'crv':1");
        network.expect("1>2 ISI-SETUP 1", "2>3 ISI-SETUP 1", "3>2 ISI-CONNECT 3", "2>1 ISI-CONNECT 3");
        assertThat(crvs(call)).isEqualTo("3 3 3");
    }

    @Test
    void figure11GroupCallBackwardDirection() {
        Call call = callGroup("'crt':[{'default':2}]", "");
        network.expect("1>2 ISI-SETUP 0", "2>3 ISI-SETUP 0", "3>2 ISI-CONNECT 2", "2>1 ISI-CONNECT 2");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void figure12GroupCallForwardDirectionOnceEstablished() {
        Call call = callGroup("", "");
        network.ignore();
        west.requestCrv(call, a, 2);
        // The home, which chooses, then tells every SwMI of the call.
        network.expect("1>2 ISI-CRT-F 2", "2>3 ISI-CRT-F 2", "2>1 ISI-CRT-F 2", "3>2 ISI-CRT-F 2");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void action211ChecksTheRequestAgainstTheCallersGrant() {
        west.setUp(west.user(westCell, "'crt':[{'max':1}]"), b, "'crv':3");
        network.expect("1>2 ISI-SETUP 1", "2>3 ISI-SETUP 1");
        west.setUp(west.user(westCell, "'crt':[{'max':3,'forward':false}]"), east.user(eastCell), "'crv':3");
        network.expect("1>2 ISI-SETUP 0", "2>3 ISI-SETUP 0");
    }

    @Test
    void action212ConvertsTheBackwardValueAndKeepsIt() {
        network.peer(west, transit, "'crvIn':[0,0,1,2]", List.of(east));
        Call call = connect(0, 3);
        assertThat(west.requestCrv(call, a, 0).crv().value()).isEqualTo(2);
    }

    @Test
    void action221StoresTheForwardValueAtTheGroupsHome() {
        Call call = callGroup("'crt':[{'default':1}]", "'crv':2");
        network.settle();
        assertThat(east.now(call).retention().forward().value()).isEqualTo(2);
    }

    @Test
    void theHomeSaysSoWhenItKeepsAHigherValueThanTheCallerAsksFor() {
        west.policy("'emergencyCrv':0");
        Call call = callGroup("", "'priority':15");
        network.settle();
        west.requestCrv(call, a, 1);
        network.settle();
        assertThat(crvs(call)).isEqualTo("3 3 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'default':3,'backward':false}", "{'default':2}"})
    void action222SendsNoPresetThatIsNotProvidedOrNotHigher(String grant) {
        callGroup("'crt':[" + grant + "]", "'crv':2");
        network.expect("1>2 ISI-SETUP 2", "2>3 ISI-SETUP 2", "3>2 ISI-CONNECT", "2>1 ISI-CONNECT");
    }

    @Test
    void action231StoresAndPassesOnTheForwardValueAlsoWhenItFalls() {
        Call call = connect(3, 0);
        west.requestCrv(call, a, 1);
        network.expect("1>2 ISI-CRT-F 1", "2>3 ISI-CRT-F 1");
        assertThat(transit.now(call).crv().value()).isEqualTo(1);
    }

    @Test
    void action232StoresAndPassesOnTheBackwardValueAlsoWhenChangesCross() {
        Call call = connect(0, 0);
        east.requestCrv(call, b, 2);
        west.requestCrv(call, a, 3);
        network.settle();
        assertThat(network.everywhere(call, each -> each.retention().backward()))
                .isEqualTo("2 2 2");
        west.requestCrv(call, a, 0);
        network.settle();
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void action251ConvertsTheForwardValue() {
        network.peer(east, transit, "'crvIn':[1,2,3,3],'maxCrv':2", List.of(west));
        assertThat(crvs(connect(0, 0))).isEqualTo("0 0 1");
    }

    @Test
    void action252SendsTheBackwardValueOnlyOnceItIsAboveTheCallsCrv() {
        Call call = connect(2, 1);
        east.requestCrv(call, b, 2);
        network.expect();
        west.requestCrv(call, a, 0);
        network.expect("1>2 ISI-CRT-F 0", "2>3 ISI-CRT-F 0", "3>2 ISI-CRT-B 2", "2>1 ISI-CRT-B 2");
        west.requestCrv(call, a, 1);
        network.expect("1>2 ISI-CRT-F 1", "2>3 ISI-CRT-F 1");
        assertThat(crvs(call)).isEqualTo("2 2 2");
    }

    @Test
    void aChangeThatComesLateOrTwiceIsDroppedByItsSequenceNumber() {
        Call call = connect(0, 0);
        west.requestCrv(call, a, 3);
        west.requestCrv(call, a, 1);
        network.settle();
        network.link(west, transit).repeat();
        long next = transit.state().trunks().towards(west.home).received() + 1;
        CircuitId circuit =
                new CircuitId(call.id(), west.now(call).path().circuits().get(0).seizure());
        network.link(west, transit)
                .send(new IsiMessage(west.home, transit.home, next, new CallFlow.CrtF(circuit, 1, Crv.TOTAL, null)));
        network.settle();
        assertThat(crvs(call)).isEqualTo("1 1 1");
    }

    private Call connect(int forward, int backward) {
        Call call = west.setUp(a, b, "'crv':" + forward);
        network.settle();
        east.answer(call, backward);
        network.ignore();
        return call;
    }

    private Call callGroup(String settings, String fields) {
        Tsi group = east.group(settings);
        east.register(b, eastCell, group);
        network.register(west, a, westCell, group);
        network.ignore();
        return west.setUp(a, group, fields);
    }

    private String crvs(Call call) {
        return network.everywhere(call, Call::crv);
    }
}
