package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a station's messages go first. */
class LaneTest {
    private final SimulatedStations swmi = new SimulatedStations();
    private final SimulatedStations.BaseStation west = swmi.baseStation("west", 3);
    private final SimulatedStations.BaseStation east = swmi.baseStation("east", 3);

    @Test
    void aBurstIsAnEmergencyByItsOwnPriorityOrItsGroups() {
        Tsi routine = swmi.group("");
        Tsi alarm = swmi.group("'priority':15");
        west.radio(1, routine, alarm);

        assertThat(Stream.of(burst(routine, 0), burst(routine, 14), burst(routine, 15), burst(alarm, 0))
                        .map(west.station::laneOf))
                .containsExactly(Lane.ONGOING, Lane.ONGOING, Lane.EMERGENCY, Lane.EMERGENCY);
    }

    @ParameterizedTest
    @CsvSource({
        "70002, '', 14, ORDINARY",
        "70002, '', 15, EMERGENCY",
        "0, 112, 0, EMERGENCY",
        "112, '', 0, EMERGENCY",
        "999, '', 0, EMERGENCY",
        "998, '', 0, ONGOING"
    })
    void aSetUpIsAnEmergencyByItsPriorityOrItsNumber(int destination, String number, int priority, Lane lane) {
        swmi.decide(
                new Command.UpdateEmergencyRoutes(new EmergencyRoutes.Numbers(1, Map.of("999", "urn:service:sos"))));
        west.radio(1);

        assertThat(west.station.laneOf(SimulatedStations.circuit(
                        Step.SETUP_REQUEST, UUID.randomUUID(), 1, destination, number, priority, false)))
                .isEqualTo(lane);
    }

    @ParameterizedTest
    @CsvSource({"16, 0000, EMERGENCY", "16, 0001, ONGOING", "8, 00, ONGOING", "24, 000000, ONGOING"})
    void ofShortDataOnlyStatus0Is(int bits, String data, Lane lane) {
        assertThat(west.station.laneOf(new Frame(Content.SDS_TRANSFER, UUID.randomUUID(), bits, Samples.bytes(data))))
                .isEqualTo(lane);
    }

    @ParameterizedTest
    @CsvSource({"0, ONGOING", "15, EMERGENCY"})
    void theCalledStationsAnswerFollowsItsCall(int priority, Lane lane) {
        west.radio(1);
        east.radio(2);
        west.call(1, 2, "", priority, false);

        assertThat(east.station.laneOf(new Signal(Step.CALL_ALERT, east.offered, 0)))
                .isEqualTo(lane);
    }

    @Test
    void ordinaryBurstsThatFillTheirLimitLeaveSpaceForAnEmergency() {
        Tsi group = swmi.group("");
        west.radio(1, group);
        assertThatThrownBy(() -> IntStream.range(0, 5000).forEach(i -> west.press(9, group)))
                .hasMessageContaining("more work waiting");

        west.send(burst(group, 15));

        assertThat(swmi.callOf(group).priority()).isEqualTo(Priority.EMERGENCY);
    }

    private static GroupTx burst(Tsi group, int priority) {
        return new GroupTx(UUID.randomUUID(), 1, group.ssi(), priority, null);
    }
}
