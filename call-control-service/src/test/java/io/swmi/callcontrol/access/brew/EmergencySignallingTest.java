package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.common.messages.Tsi;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a Brew station is told when its radio dials an emergency number in duplex, as real radios do. */
class EmergencySignallingTest {

    private final SimulatedStations swmi = new SimulatedStations();
    private final SimulatedStations.BaseStation west = swmi.baseStation("west", 3);
    private final SimulatedStations.BaseStation east = swmi.baseStation("east", 3);
    private final Tsi room = swmi.group("");
    private final Tsi caller = west.radio(1);
    private final Tsi desk = east.radio(2, room);

    @Test
    void anUnansweredCallGoesOnToAGroupInSimplex() {
        swmi.psaps(desk, room);
        west.call(1, 0, "112", 0, true);
        swmi.expect("west <- SETUP_ACCEPT", "east <- SETUP_REQUEST 1 to 2, duplex");

        swmi.pass(30);

        swmi.expect(
                "west <- CONNECT_REQUEST 1 to 0",
                "west <- GROUP_TX 1 to 101, priority 15",
                "east <- CALL_RELEASE 13",
                "east <- GROUP_TX 1 to 101, priority 15");
    }

    @Test
    void theRadioIsRungBackIntoAGroupsRunningCall() {
        swmi.psaps(desk, room);
        east.radio(3, room);
        west.call(1, 0, "112", 0, true);
        UUID offer = east.offered;
        east.signal(Step.GROUP_IDLE, east.press(3, room), 0);
        swmi.ignore();

        east.signal(Step.CALL_RELEASE, offer, 11);
        swmi.expect(
                "west <- CALL_RELEASE 14",
                "west <- SETUP_REQUEST 101 to 1",
                "west <- GROUP_TX 1 to 101, priority 15",
                "east <- GROUP_TX 1 to 101, priority 15");
        assertThat(swmi.heard(swmi.callOf(room))).isEqualTo("CONNECTED 15 " + caller);
    }
}
