package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.ccbs.domain.Request;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;

/** CCBS between SwMIs. */
class IsiCcbsTest extends ThreeSwmis {
    @Test
    void bsSwmiKeepsOneQueueAndOneGuardForAllNetworks() {
        Call engaged = east.occupy(cell, cell, "");
        Tsi b = engaged.called().tsi();
        Request remote = ask(west, b);
        network.pass(1);
        Request local = ask(east, b);
        east.hangUp(engaged);
        network.pass(5);
        assertThat(west.states(remote) + " " + east.states(local)).isEqualTo("RECALLING MONITORING");
        assertThat(network.outcomes(call(transit, user(transit), b))).isEqualTo("- 2 2");

        west.accept(remote);
        network.settle();
        east.hangUp(east.occupy(cell, cell, ""));
        Call call = east.state().calls().get(west.now(remote).ccbsCall());
        east.release(east.answer(call, null), b);
        network.pass(5);
        assertThat(west.states(remote) + " " + east.states(local)).isEqualTo("COMPLETED RECALLING");
    }

    @Test
    void bsSwmiRefusesWhenItsQueueIsFullAndANetworkWithoutCcbsAlways() {
        Tsi b = east.occupy(cell, cell, "").called().tsi();
        east.decide(new Command.ReceiveCcbs(new CcbsCommand.Terms(1, 1)));
        ask(east, b);
        assertThat(west.states(ask(west, b))).isEqualTo("QUEUE_FULL");
        network.peer(transit, east, "'ccbs':false", List.of());
        assertThat(west.states(ask(west, b))).isEqualTo("NOT_AVAILABLE");
        assertThatThrownBy(() -> ask(transit, b)).hasMessageContaining("has no CCBS");
    }

    @Test
    void aRequestFollowsAAndBWhenTheyMigrate() {
        Call engaged = west.occupy(cell, cell, "");
        Tsi b = engaged.called().tsi();
        Request request = ask(west, b);
        Tsi a = request.call().calling();
        network.register(east, a, cell);
        network.register(transit, b, cell);
        network.pass(5);
        assertThat(east.state().ccbsRequests().find(request.id()).isRecalling()).isTrue();

        east.decide(new Command.UseCcbs(a, CcbsEvent.Action.ACCEPT, null, request.id()));
        network.settle();
        transit.answer(transit.state().calls().individualCallsOf(b).get(0), null);
        network.settle();
        assertThat(west.states(request)).isEqualTo("COMPLETED");
    }

    @Test
    void aRequestEndsWithAReasonWhereTheNewSwmiHasNoCcbs() {
        network.peer(west, transit, "'ccbs':false", List.of(east));
        Request request = ask(west, west.occupy(cell, cell, "").called().tsi());
        network.register(transit, request.call().calling(), cell);
        assertThat(west.states(request)).isEqualTo("NOT_AVAILABLE");
    }

    private Request ask(Node at, Tsi b) {
        Request request = at.ask(call(at, user(at), b));
        network.settle();
        return request;
    }
}
