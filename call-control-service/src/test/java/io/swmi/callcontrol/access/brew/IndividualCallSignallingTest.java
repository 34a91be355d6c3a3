package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.LocationReport;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Individual calls, short data and the texts. */
class IndividualCallSignallingTest {
    private final SimulatedStations swmi = new SimulatedStations();
    private final SimulatedStations.BaseStation west = swmi.baseStation("west", 3);
    private final SimulatedStations.BaseStation east = swmi.baseStation("east", 1);
    private final Tsi one = west.radio(1);
    private final Tsi two = east.radio(2);

    @Test
    void aSimplexCallWithItsFloorItsSpeechAndADigit() {
        UUID call = west.call(1, 2);
        east.signal(Step.CALL_ALERT, east.offered, 0);
        east.answer();
        swmi.expect(
                "west <- SETUP_ACCEPT",
                "east <- SETUP_REQUEST 1 to 2",
                "west <- CALL_ALERT",
                "west <- CONNECT_REQUEST 1 to 2",
                "east <- CONNECT_CONFIRM 0");

        west.talk(call, Content.TRAFFIC);
        east.talk(east.offered, Content.TRAFFIC);
        east.talk(east.offered, Content.DTMF);
        swmi.expect("east <- TRAFFIC", "west <- DTMF");

        west.signal(Step.SIMPLEX_IDLE, call, 1);
        east.signal(Step.SIMPLEX_GRANTED, east.offered, 0);
        east.talk(east.offered, Content.TRAFFIC);
        east.signal(Step.CALL_RELEASE, east.offered, 1);
        swmi.expect("east <- SIMPLEX_IDLE 1", "west <- SIMPLEX_GRANTED 0", "west <- TRAFFIC", "west <- CALL_RELEASE 1");
        assertThatThrownBy(() -> west.signal(Step.CALL_RELEASE, call, 1)).hasMessageContaining("has no call");
    }

    @Test
    void inADuplexCallBothTalk() {
        UUID call = west.call(1, 2, "", 0, true);
        east.answer();
        west.talk(call, Content.TRAFFIC);
        east.talk(east.offered, Content.TRAFFIC);

        swmi.expect(
                "west <- SETUP_ACCEPT",
                "east <- SETUP_REQUEST 1 to 2, duplex",
                "west <- CONNECT_REQUEST 1 to 2, duplex",
                "east <- CONNECT_CONFIRM 0",
                "east <- TRAFFIC",
                "west <- TRAFFIC");
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "5, 5", "9, 11", "0, 11"})
    void aStationsOwnCauseIsPassedOnIfItCanKnowIt(int given, int passed) {
        west.call(1, 2);
        swmi.ignore();
        east.signal(Step.SETUP_REJECT, east.offered, given);

        swmi.expect("west <- CALL_RELEASE " + passed);
    }

    @ParameterizedTest
    @CsvSource({
        "SETUP_REJECT, false, 2, CALLED_PARTY_BUSY",
        "SETUP_REJECT, false, 3, CALLED_PARTY_NOT_REACHABLE",
        "CALL_RELEASE, false, 2, CALLED_PARTY_BUSY",
        "CALL_RELEASE, true, 2, CALLED_PARTY_BUSY",
        "CALL_RELEASE, true, 3, CALLED_PARTY_NOT_REACHABLE",
        "CALL_RELEASE, false, 13, CALLED_PARTY_NOT_REACHABLE"
    })
    void busyAndNotReachableAreTheSameCommandHoweverAStationReportsThem(
            Step step, boolean alerted, int given, Cause cause) {
        west.call(1, 2);
        CallId call = swmi.callOf(two).id();
        if (alerted) {
            east.signal(Step.CALL_ALERT, east.offered, 0);
        }

        east.signal(step, east.offered, given);

        assertThat(swmi.lastCommand).isEqualTo(new Command.Reject(call, two, cause));
    }

    @Test
    void theCallerOrARadioThatHasAnsweredOnlyHangsUpWhateverItsCause() {
        west.signal(Step.CALL_RELEASE, west.call(1, 2), 13);
        assertThat(swmi.lastCommand).isInstanceOf(Command.Disconnect.class);

        west.call(1, 2);
        east.answer();
        east.signal(Step.CALL_RELEASE, east.offered, 2);
        assertThat(swmi.lastCommand).isInstanceOf(Command.Disconnect.class);
    }

    @Test
    void theVictimIsReleasedWithCause9BeforeTheSetUp() {
        west.call(1, 2);
        east.answer();
        west.radio(3);
        east.radio(4);
        swmi.ignore();

        west.call(3, 4, "", 14, false);
        swmi.expect(
                "west <- CALL_RELEASE 9",
                "east <- CALL_RELEASE 9",
                "west <- SETUP_ACCEPT",
                "east <- SETUP_REQUEST 3 to 4");
    }

    @Test
    void aRadioThatMovesIsRungAtItsNewStation() {
        west.call(1, 2);
        east.answer();
        SimulatedStations.BaseStation south = swmi.baseStation("south", 1);
        swmi.ignore();

        south.change(Change.REGISTER, 1);
        south.answer();
        swmi.expect("west <- CALL_RELEASE 14", "south <- SETUP_REQUEST 2 to 1", "south <- CONNECT_CONFIRM 3");
    }

    @ParameterizedTest
    @CsvSource({"0, 112, 0", "112, '', 0", "0, '', 15"})
    void anEmergencyNumberOrTheButtonReachesThePsap(int destination, String number, int priority) {
        psapAt(two);
        west.call(1, destination, number, priority, true);

        swmi.expect("west <- SETUP_ACCEPT", "east <- SETUP_REQUEST 1 to 2, duplex");
        assertThat(swmi.callOf(one).priority()).isEqualTo(Priority.EMERGENCY);
    }

    @Test
    void aPsapThatIsAGroupIsReachedInSimplexAndHeardByAllItsMembers() {
        Tsi desks = swmi.group("");
        east.change(Change.AFFILIATE, 2, desks);
        west.radio(3, desks);
        psapAt(desks);

        UUID call = west.call(1, 0, "112", 0, true);
        west.talk(call, Content.TRAFFIC);
        swmi.expect(
                "west <- SETUP_ACCEPT",
                "west <- CONNECT_REQUEST 1 to 0",
                "west <- GROUP_TX 1 to 101, priority 15",
                "east <- GROUP_TX 1 to 101, priority 15",
                "west <- TRAFFIC",
                "east <- TRAFFIC");

        west.signal(Step.SIMPLEX_IDLE, call, 1);
        swmi.ignore();
        east.talk(east.press(2, desks), Content.TRAFFIC);
        swmi.expect(
                "west <- SIMPLEX_GRANTED 0",
                "west <- GROUP_TX 2 to 101, priority 15",
                "west <- TRAFFIC",
                "west <- TRAFFIC");
    }

    @Test
    void anotherNumberAndAnUnknownRadioAreRejectedWithTheirCauses() {
        west.call(1, 0, "5551234", 0, true);
        west.call(77, 2);

        swmi.expect("west <- SETUP_REJECT 18", "west <- SETUP_REJECT 16");
        assertThat(swmi.refusals).containsExactly("UNKNOWN_EXTERNAL_SUBSCRIBER", "UNKNOWN_IDENTITY");
    }

    @Test
    void dataAndStatusesAreDeliveredAndAnAlarmAndAPositionAreAnnounced() {
        west.data(1, 2, 20, Samples.bytes("c0ffe0"));
        west.data(1, 2, 16, Samples.bytes("8002"));
        swmi.expect("east <- c0ffe0", "west <- SDS_REPORT", "east <- 8002", "west <- SDS_REPORT");
        swmi.takeFacts();

        west.data(1, 0, 16, new byte[2]);
        west.data(1, SimulatedStations.SERVICE, 84, Samples.bytes("0a00112233445566778890"));
        assertThat(announced()).hasExactlyElementsOfTypes(EmergencyStatus.class, Alarm.class, LocationReport.class);
        assertThatThrownBy(() -> west.data(2, 1, 16, Samples.bytes("8002")))
                .hasMessageContaining("not registered at this site");
    }

    @Test
    void everyEmergencyStatusIsReportedToItsStation() {
        west.data(1, 0, 16, new byte[2]);
        west.data(1, 0, 16, new byte[2]);

        swmi.expect("west <- SDS_REPORT", "west <- SDS_REPORT");
    }

    @Test
    void aTextChangesTheCrvOfTheRunningCallOrOfTheNext() {
        west.text(1, " crv 0 ");
        swmi.expect("west <- SDS_REPORT", "west <- Your next call will ask for CRV 0.");
        west.call(1, 77);
        west.call(1, 2);
        assertThat(swmi.callOf(one).crv()).isEqualTo(Crv.NONE);
        swmi.ignore();

        west.text(1, "CRV3");
        west.text(1, "crv 4");
        swmi.expect(
                "west <- SDS_REPORT",
                "west <- Your call has CRV 2.",
                "west <- SDS_REPORT",
                "west <- Send CCBS, LIST, CANCEL, CANCEL and a number, ACCEPT, DECLINE, CRV and 0 to 3, CRT, or CRT and a group.");
    }

    @Test
    void aTextInterrogatesCallRetention() {
        Tsi group = swmi.group("'crt':[{'default':2,'forward':false}]");
        west.radio(3, group);
        west.text(1, "crt");
        west.text(3, "CRT " + group.ssi());
        west.text(1, "CRT " + group.ssi());
        swmi.provision(one, "'crt':[]");
        west.text(1, "CRT");
        swmi.expect(
                "west <- SDS_REPORT", "west <- CRV 0-2, default 1, in and out: all calls.",
                "west <- SDS_REPORT", "west <- CRV 0-2, default 2, in only: group speech, group data.",
                "west <- SDS_REPORT", "west <- No call retention: unauthorized.",
                "west <- SDS_REPORT", "west <- No call retention: not subscribed.");

        swmi.policy("'crt':[{'services':['GROUP_DATA'],'max':1,'backward':false},{'max':3}]");
        west.text(1, "CRT");
        west.text(1, "CRT 99999999");
        swmi.expect(
                "west <- SDS_REPORT",
                "west <- CRV 0-3, default 0, in and out: individual speech, group speech, individual data. CRV 0-1, default 0, out only: group data.",
                "west <- SDS_REPORT",
                "west <- " + TextCommands.HELP);
    }

    @Test
    void ccbsGoesByTextFromTheOfferToTheCall() {
        swmi.takeFacts();
        west.call(1, 2);
        east.signal(Step.SETUP_REJECT, east.offered, 2);
        swmi.expect(
                "west <- SETUP_ACCEPT",
                "east <- SETUP_REQUEST 1 to 2",
                "west <- CALL_RELEASE 2",
                "west <- 2 is busy. Reply CCBS to be called back.");
        CcbsEvent.Busy busy = (CcbsEvent.Busy) announced().get(0);
        assertThat(ask("ccbs").callId()).isEqualTo(busy.callId());

        CcbsId request = new CcbsId(new UUID(1, 1));
        order(request, 1, CcbsCommand.Step.MONITOR, busy);
        swmi.expect("west <- You will be told when 2 is free.");
        assertThat(ask("cancel 2").request()).isEqualTo(request);
        assertThat(ask("list").action()).isEqualTo(CcbsEvent.Action.LIST);
        west.text(1, "accept");
        swmi.expect("west <- SDS_REPORT", "west <- Refused: not recalling.");

        order(request, 2, CcbsCommand.Step.GUARD, busy);
        order(request, 3, CcbsCommand.Step.RECALL, busy);
        swmi.expect("west <- 2 is free. Reply ACCEPT, and your radio will ring.");
        assertThat(ask("accept"))
                .extracting(CcbsEvent.FromRadio::action, CcbsEvent.FromRadio::request)
                .containsExactly(CcbsEvent.Action.ACCEPT, request);

        order(request, 4, CcbsCommand.Step.CALL, busy);
        west.answer();
        east.answer();
        swmi.expect(
                "west <- SETUP_REQUEST 2 to 1",
                "east <- SETUP_REQUEST 1 to 2",
                "west <- CONNECT_CONFIRM 3",
                "east <- CONNECT_CONFIRM 0");
    }

    private CcbsEvent.FromRadio ask(String words) {
        swmi.takeFacts();
        west.text(1, words);
        swmi.expect("west <- SDS_REPORT");
        return (CcbsEvent.FromRadio) announced().get(0);
    }

    private void order(CcbsId request, int number, CcbsCommand.Step step, CcbsEvent.Busy busy) {
        Instant later = SimulatedStations.START.plusSeconds(600);
        swmi.decide(new Command.ReceiveCcbs(new CcbsCommand.Order(
                request, number, step, busy.call(), SimulatedStations.START, later, 20, later, null)));
    }

    private List<Message> announced() {
        return swmi.takeFacts().stream()
                .filter(Fact.Announced.class::isInstance)
                .map(fact -> ((Fact.Announced) fact).message())
                .toList();
    }

    private void psapAt(Tsi destination) {
        swmi.decide(new Command.UpdateEmergencyRoutes(SimulatedStations.parse(
                EmergencyRoutes.Destinations.class,
                "{'version':1,'byService':{'urn:service:sos':[{'psap':'town','tsi':'%s'}]}}",
                destination)));
    }
}
