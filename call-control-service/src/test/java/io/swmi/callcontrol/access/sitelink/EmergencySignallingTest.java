package io.swmi.callcontrol.access.sitelink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.Tsi;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the site of an emergency caller is told. Radios 1 and 2 are at the west site, 3 to 5 at the east site, and all are in group 101. */
class EmergencySignallingTest {

    private static final String FIRST = "'callIdentifier':1";

    private final SimulatedSites sites = new SimulatedSites();
    private final SiteId west = sites.site("west", sites.cell(2, 10));
    private final SiteId east = sites.site("east", sites.cell(1, 10));
    private final Tsi group = sites.group("");

    @BeforeEach
    void register() {
        IntStream.rangeClosed(1, 5).forEach(ssi -> sites.radio(ssi, ssi < 3 ? west : east, group));
    }

    @Test
    void aWaitForAProtectedCellIsToldAndSoIsItsEnd() {
        sites.send(east, "U-SETUP", 3, "'to':4,'crtF':3");
        sites.send(west, "U-SETUP", 1, "'to':101").ignore();

        sites.send(east, "U-SETUP", 5, "'to':101,'priority':15")
                .expect("west <- D-INFO 101 priority=15", "east <- D-CALL PROCEEDING 5 state=QUEUED");
        sites.send(east, "U-SETUP", 5, "'to':101,'priority':15").expect("east <- D-CALL PROCEEDING 5 state=QUEUED");
        sites.send(east, "U-DISCONNECT", 3, FIRST)
                .expect(
                        "east <- D-RELEASE 3",
                        "east <- D-RELEASE 4",
                        "east <- D-SETUP 101 talker=5",
                        "east <- D-CONNECT 5 talker=5",
                        "west <- D-TX INTERRUPT 1",
                        "east <- D-TX GRANTED 5 grant=GRANTED",
                        "west <- D-TX GRANTED 101 grant=GRANTED_TO_ANOTHER");
    }

    @Test
    void aSecondEmergencyIsQueuedAndAnOwnerWhoHangsUpIsReleasedAlone() {
        sites.send(west, "U-SETUP", 1, "'to':101,'priority':15").ignore();

        sites.send(east, "U-SETUP", 3, "'to':101,'priority':15")
                .expect("east <- D-TX GRANTED 3 grant=QUEUED", "east <- D-CONNECT 3 talker=1");
        sites.send(west, "U-DISCONNECT", 1, FIRST)
                .expect(
                        "east <- D-TX GRANTED 3 grant=GRANTED",
                        "west <- D-TX GRANTED 101 talker=3",
                        "east <- D-TX GRANTED 101 talker=3",
                        "west <- D-RELEASE 1 cause=1");
    }

    @Test
    void duplexToAGroupPsapIsConnectedAsSimplex() {
        sites.psaps(group);

        sites.send(west, "U-SETUP", 1, "'dialled':'112','duplex':true")
                .expect("west <- D-SETUP 101", "east <- D-SETUP 101", "west <- D-CONNECT 1 duplex=false");
    }

    @Test
    void aCallThatGoesOnInAGroupsRunningCallIsToldOfBoth() {
        sites.psaps(Tsi.of(Swmi.HOME, 2), group);
        sites.send(east, "U-SETUP", 3, "'to':101").send(east, "U-TX CEASED", 3, FIRST);
        sites.send(west, "U-SETUP", 1, "'dialled':'112'").ignore();

        sites.send(
                        west,
                        "U-DISCONNECT",
                        2,
                        "'callIdentifier':"
                                + sites.state()
                                        .calls()
                                        .of(Tsi.of(Swmi.HOME, 2))
                                        .get(0)
                                        .legs()
                                        .get(0)
                                        .identifier())
                .expect(
                        "west <- D-RELEASE 1 cause=14",
                        "west <- D-RELEASE 2",
                        "east <- D-INFO 101 priority=15",
                        "west <- D-INFO 101",
                        "west <- D-CALL PROCEEDING 1",
                        "west <- D-CONNECT 1 talker=1",
                        "west <- D-TX GRANTED 1 grant=GRANTED",
                        "east <- D-TX GRANTED 101",
                        "west <- D-TX GRANTED 101");
    }

    @Test
    void anEmergencyIsTakenFromASiteThatTheRadioIsNotRegisteredAt() {
        sites.send(east, "U-STATUS", 1, "'status':0")
                .expect("west <- DEREGISTERED 1", "east <- REGISTERED 1", "east <- D-STATUS 1");
        sites.send(east, "U-SETUP", 2, "'to':3,'priority':15")
                .expect(
                        "west <- DEREGISTERED 2",
                        "east <- REGISTERED 2",
                        "east <- D-CALL PROCEEDING 2",
                        "east <- D-SETUP 3");
    }

    @Test
    void anEmergencyDemandForACallThatHasEndedStillRaisesTheAlarm() {
        assertThatThrownBy(() -> sites.send(west, "U-TX DEMAND", 1, FIRST + ",'priority':'EMERGENCY'"))
                .hasMessageContaining("no call 1");

        assertThat(sites.alarm(Tsi.of(Swmi.HOME, 1)).trigger()).isEqualTo(Alarm.Trigger.DEMAND);
    }

    @Test
    void whateverADisabledRadioSendsIsRefusedWithAnAlarm() {
        Tsi stolen = Tsi.of(Swmi.HOME, 1);
        sites.provision(stolen, "'disabled':true");
        sites.expect("west <- DEREGISTERED 1");

        assertThatThrownBy(() -> sites.send(east, "U-TX CEASED", 1, FIRST)).hasMessageContaining("is disabled");

        assertThat(sites.alarm(stolen).cell())
                .isEqualTo(sites.state().site(east).cell());
    }
}
