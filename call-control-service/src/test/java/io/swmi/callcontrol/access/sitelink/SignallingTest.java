package io.swmi.callcontrol.access.sitelink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.LocationReport;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Message sequences. Radios 1 and 2 are at the west site, 3 and 4 at the east site, and all are in group 101. */
class SignallingTest {
    private static final String FIRST = "'callIdentifier':1";

    private final SimulatedSites sites = new SimulatedSites();
    private final CellId x = sites.cell(1, 10);
    private final CellId y = sites.cell(1, 10);
    private final SiteId west = sites.site("west", x);
    private final SiteId east = sites.site("east", y);
    private final Tsi group = sites.group("");

    @BeforeEach
    void register() {
        IntStream.rangeClosed(1, 4).forEach(ssi -> sites.radio(ssi, ssi < 3 ? west : east, group));
    }

    @Test
    void anIndividualCallWithRetentionInBothDirections() {
        sites.send(west, "U-SETUP", 1, "'to':3,'crtF':1")
                .expect(
                        "west <- D-CALL PROCEEDING 1 callIdentifier=1 state=OFFERED crtF=1",
                        "east <- D-SETUP 3 calling=1 crv=1");
        sites.send(east, "U-ALERT", 3, FIRST).expect("west <- D-ALERT 1");
        sites.send(east, "U-CONNECT", 3, FIRST + ",'crtB':2")
                .expect("west <- D-CONNECT 1 crv=2 crtB=2 talker=1", "east <- D-CONNECT ACKNOWLEDGE 3 crv=2 talker=1");
        sites.send(west, "U-INFO", 1, FIRST + ",'crtF':3").expect("west <- D-INFO 1 crv=3", "east <- D-INFO 3 crv=3");
        sites.send(east, "U-INFO", 3, FIRST + ",'crtB':0").expect("east <- D-INFO 3 crtB=2");
        sites.send(east, "U-TX DEMAND", 3, FIRST).expect("east <- D-TX GRANTED 3 grant=QUEUED");
        sites.send(west, "U-TX CEASED", 1, FIRST)
                .expect(
                        "east <- D-TX GRANTED 3 grant=GRANTED",
                        "west <- D-TX GRANTED 1 grant=GRANTED_TO_ANOTHER talker=3");
        sites.send(east, "U-DISCONNECT", 3, FIRST).expect("west <- D-RELEASE 1 cause=1", "east <- D-RELEASE 3 cause=1");
    }

    @Test
    void aRadioThatJoinsWhereTheCallHasNoChannelWaitsAsItsSetUpWould() {
        sites.send(east, "U-SETUP", 3, "'to':4");
        sites.send(west, "U-SETUP", 1, "'to':101");
        sites.radio(5, east, group);
        sites.send(east, "U-SETUP", 5, "'to':101").expect("east <- D-CALL PROCEEDING 5 state=QUEUED");
        sites.pass(10);
        sites.expect("east <- D-RELEASE 5 cause=5");
    }

    @Test
    void aRestartGivesASiteThatWasLostAlreadyItsGraceAnew() {
        sites.disconnect(west);
        sites.jump(600);
        sites.decide(new Command.TakeOver(Duration.ofSeconds(600)));
        sites.pass(19);
        assertThat(sites.state().registrations().in(x)).hasSize(2);
        sites.pass(1);
        assertThat(sites.state().registrations().in(x)).isEmpty();
    }

    @Test
    void aTalkerKeepsTheFloorThroughAFailover() {
        sites.send(west, "U-SETUP", 1, "'to':101").ignore();
        sites.decide(new Command.TakeOver(Duration.ofSeconds(1)));
        sites.expect();
        assertThat(sites.state().calls().ofGroup(group).floor().talkingParty().ssi())
                .isEqualTo(1);
    }

    @Test
    void aGroupCallWithAnInterruption() {
        sites.send(west, "U-SETUP", 1, "'to':101")
                .expect("west <- D-SETUP 101 talker=1", "east <- D-SETUP 101 talker=1", "west <- D-CONNECT 1 talker=1");
        sites.send(west, "U-SETUP", 2, "'to':101")
                .expect("west <- D-TX GRANTED 2 grant=QUEUED", "west <- D-CONNECT 2 callIdentifier=1 talker=1");
        sites.send(east, "U-TX DEMAND", 3, FIRST + ",'priority':'PREEMPTIVE'")
                .expect(
                        "west <- D-TX INTERRUPT 1 talker=3", "east <- D-TX GRANTED 3 grant=GRANTED",
                        "west <- D-TX GRANTED 101 grant=GRANTED_TO_ANOTHER talker=3",
                                "east <- D-TX GRANTED 101 grant=GRANTED_TO_ANOTHER talker=3");
        sites.send(east, "U-TX DEMAND", 3, FIRST).expect("east <- D-TX GRANTED 3 grant=GRANTED");
        sites.send(west, "U-TX CEASED", 2, FIRST).expect("west <- D-TX GRANTED 2 grant=NOT_GRANTED");
        sites.send(east, "U-TX CEASED", 3, FIRST)
                .expect("west <- D-TX CEASED 101 reason=CEASED", "east <- D-TX CEASED 101");
        sites.pass(30);
        sites.expect("west <- D-RELEASE 101 cause=13", "east <- D-RELEASE 101 cause=13");
    }

    @Test
    void aWarnedVictimIsReleasedBeforeTheNewSetUpWithoutWaitingForItsSite() {
        sites.policy("'warningSeconds':3");
        sites.send(west, "U-SETUP", 1, "'to':3")
                .send(east, "U-CONNECT", 3, FIRST)
                .ignore();
        sites.send(west, "U-SETUP", 2, "'to':4,'priority':12")
                .expect(
                        "west <- D-INFO 1 preemptionAt=2030-01-01T00:00:03Z",
                        "east <- D-INFO 3 preemptionAt=2030-01-01T00:00:03Z",
                        "west <- D-CALL PROCEEDING 2 state=PREEMPTING");
        sites.pass(3);
        sites.expect(
                "west <- D-RELEASE 1 cause=9",
                "east <- D-RELEASE 3 cause=9",
                "west <- D-INFO 2 state=OFFERED",
                "east <- D-SETUP 4 callIdentifier=2");
    }

    @Test
    void aGroupCallIsReleasedInThePreemptedCellOnlyAndSetUpThereAgain() {
        sites.send(west, "U-SETUP", 1, "'to':101").ignore();
        sites.send(east, "U-SETUP", 3, "'to':4,'priority':12")
                .expect("east <- D-RELEASE 101 cause=9", "east <- D-CALL PROCEEDING 3", "east <- D-SETUP 4");
        sites.send(east, "U-DISCONNECT", 3, "'callIdentifier':2")
                .expect("east <- D-RELEASE 3", "east <- D-RELEASE 4", "east <- D-SETUP 101 callIdentifier=3 talker=1");
    }

    @Test
    void aRefusalReachesTheCallerEvenIfNobodyKnowsIt() {
        sites.send(west, "U-SETUP", 77, "'to':3").expect("west <- D-RELEASE 77 callIdentifier=0 cause=16");
    }

    @Test
    void forwardingOnNoReplyReleasesTheFirstUser() {
        sites.provision(Tsi.of("901-1-3"), "'forwarding':{'noReply':2}");
        sites.send(west, "U-SETUP", 1, "'to':3").ignore();
        sites.pass(30);
        sites.expect("east <- D-RELEASE 3 cause=13", "west <- D-INFO 1 called=2", "west <- D-SETUP 2");
    }

    @Test
    void aRadioThatChangesCellKeepsItsCall() {
        sites.send(west, "U-SETUP", 1, "'to':2")
                .send(west, "U-CONNECT", 2, FIRST)
                .ignore();
        sites.send(east, "REGISTER", 2, "")
                .expect(
                        "west <- DEREGISTERED 2",
                        "east <- REGISTERED 2",
                        "west <- D-RELEASE 2 cause=14",
                        "east <- D-CALL RESTORE 2 callIdentifier=1");
        sites.send(east, "U-DISCONNECT", 2, FIRST).expect("west <- D-RELEASE 1 cause=1", "east <- D-RELEASE 2 cause=1");
    }

    @Test
    void theOldSitesDeregistrationDoesNotUndoAMove() {
        sites.send(east, "REGISTER", 2, "").ignore();
        sites.send(west, "DEREGISTER", 2, "").expect("west <- DEREGISTERED 2");
        sites.send(west, "U-SETUP", 1, "'to':2").expect("west <- D-CALL PROCEEDING 1", "east <- D-SETUP 2");
    }

    @Test
    void aSiteThatGotTheStartGetsTheEndWhenItsLastMemberLeaves() {
        sites.send(west, "U-SETUP", 1, "'to':101")
                .send(east, "DEREGISTER", 3, "")
                .ignore();
        sites.send(east, "DEREGISTER", 4, "")
                .expect("east <- DEREGISTERED 4", "east <- D-RELEASE 101 callIdentifier=1 cause=14");
    }

    @Test
    void listenersAreToldOfASilentTalker() {
        sites.send(west, "U-SETUP", 1, "'to':101").ignore();
        sites.pass(60);
        sites.expect("west <- D-TX CEASED 101 reason=TIMER_EXPIRED", "east <- D-TX CEASED 101 reason=TIMER_EXPIRED");
    }

    @Test
    void whenTheTalkersLinkIsCutAnotherTalksAtOnceAndTheChannelIsFreeAfterTheGrace() {
        sites.send(west, "U-SETUP", 1, "'to':101").ignore();
        sites.disconnect(west);
        sites.expect("east <- D-TX CEASED 101 reason=UNREACHABLE");
        sites.send(east, "U-TX DEMAND", 3, FIRST)
                .expect("east <- D-TX GRANTED 3 grant=GRANTED", "east <- D-TX GRANTED 101");
        sites.pass(20);
        assertThat(List.of(sites.busy(x), sites.busy(y))).containsExactly(0, 1);
    }

    @Test
    void aSiteThatIsBackInTimeFindsItsCallsAndOneThatIsNotLosesThem() {
        sites.send(west, "U-SETUP", 1, "'to':3,'duplex':true")
                .send(east, "U-CONNECT", 3, FIRST)
                .ignore();
        sites.disconnect(west);
        sites.pass(19);
        sites.connect(west);
        sites.pass(100);
        sites.expect(
                "west <- SYNC-BEGIN cell=c1",
                "west <- REGISTERED 1 groups=[101]",
                "west <- REGISTERED 2",
                "west <- D-CALL RESTORE 1 callIdentifier=1",
                "west <- SYNC-END radios=2 calls=1");

        sites.disconnect(west);
        sites.pass(20);
        sites.expect("east <- D-RELEASE 3 cause=13");
        sites.connect(west);
        sites.expect("west <- SYNC-BEGIN", "west <- SYNC-END radios=0 calls=0");
    }

    @Test
    void aRadioIsRegisteredAgainWithTheGroupsThatItMayHave() {
        sites.send(west, "REGISTER", 1, "'groups':[101,999]")
                .expect("west <- REGISTERED 1 groups=[101]", "west <- ERROR reason=GROUP_REFUSED");
    }

    @Test
    void aSiteActsOnlyForItsOwnRadiosEvenWithinItsCell() {
        SiteId console = sites.site("console", x);
        sites.send(west, "U-SETUP", 1, "'to':3").expect("west <- D-CALL PROCEEDING 1", "east <- D-SETUP 3");
        for (SiteId other : List.of(east, console)) {
            assertThatThrownBy(() -> sites.send(other, "U-DISCONNECT", 1, FIRST))
                    .hasMessageContaining("not registered at this site");
            assertThatThrownBy(() -> sites.send(other, "U-SETUP", 2, "'to':4"))
                    .hasMessageContaining("not registered at this site");
        }
        assertThatThrownBy(() -> sites.send(west, "U-INFO", 1, FIRST + ",'crtB':3"))
                .hasMessageContaining("crtB");
        sites.expect();
    }

    @Test
    void aDemandInABroadcastIsNotGranted() {
        sites.send(west, "U-SETUP", 1, "'to':101,'broadcast':true").ignore();
        sites.send(east, "U-TX DEMAND", 3, FIRST).expect("east <- D-TX GRANTED 3 grant=NOT_GRANTED reason=BROADCAST");
    }

    @Test
    void shortDataAndStatusReachUsersAndGroupsUntouched() {
        sites.send(west, "U-SDS-DATA", 1, "'to':3,'data':'0A00ff10','bits':28")
                .expect("east <- D-SDS-DATA 3 from=1 data=0A00ff10 bits=28");
        sites.send(west, "U-STATUS", 1, "'to':101,'status':32768")
                .expect("west <- D-STATUS 101 status=32768", "east <- D-STATUS 101 from=1");
        assertThatThrownBy(() -> sites.send(west, "U-STATUS", 1, "'to':9,'status':1"))
                .hasMessageContaining("no subscriber or group");
        assertThatThrownBy(() -> sites.send(west, "U-SDS-DATA", 1, "'to':3,'data':'" + "00".repeat(256) + "'"))
                .hasMessageContaining("at most 2047 bits");
        sites.switchOff(Tsi.of("901-1-3"));
        assertThatThrownBy(() -> sites.send(west, "U-STATUS", 1, "'to':3,'status':1"))
                .hasMessageContaining("no radio is registered");
    }

    @Test
    void aLocationReportIsAnEventWhetherOrNotItCanBeDelivered() {
        String lip = "0A0033333247D271248020";
        Fact announced = new Fact.Announced(Topic.LOCATIONS, new LocationReport(Tsi.of("901-1-1"), x, lip, Swmi.START));
        sites.send(west, "U-SDS-DATA", 1, "'to':3,'bits':84,'data':'" + lip + "'")
                .expect("east <- D-SDS-DATA 3 from=1");
        assertThat(sites.takeFacts()).contains(announced);
        sites.send(west, "U-SDS-DATA", 1, "'to':9,'data':'" + lip + "'").expect();
        assertThat(sites.takeFacts()).contains(announced);
        sites.provision(Tsi.of("901-1-1"), "'barred':true");
        sites.send(west, "U-SDS-DATA", 1, "'to':3,'data':'" + lip + "'").expect();
        assertThat(sites.takeFacts()).contains(announced);
    }

    @Test
    void theEmergencyStatusIsAnEventEvenFromABarredUserToNobody() {
        sites.provision(Tsi.of("901-1-1"), "'barred':true");
        assertThatThrownBy(() -> sites.send(west, "U-STATUS", 1, "'to':3,'status':1"))
                .hasMessageContaining("is barred");
        sites.takeFacts();
        sites.send(west, "U-STATUS", 1, "'status':0").expect("west <- D-STATUS 1 from=1 acknowledges=0");
        assertThat(sites.takeFacts())
                .contains(new Fact.Announced(
                        Topic.EMERGENCIES, new EmergencyStatus(Tsi.of("901-1-1"), null, x, Swmi.START)));
    }

    @Test
    void everyEmergencyStatusIsAcknowledgedAndNoOtherIs() {
        for (int repetition = 0; repetition < 2; repetition++) {
            sites.send(west, "U-STATUS", 1, "'to':3,'status':0")
                    .expect(
                            "east <- D-STATUS 3 from=1 status=0 acknowledges=none",
                            "west <- D-STATUS 1 from=3 status=65024 acknowledges=0");
        }
        sites.send(west, "U-STATUS", 1, "'to':3,'status':65024").expect("east <- D-STATUS 3 acknowledges=none");
    }
}
