package io.swmi.callcontrol.access.sitelink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.SiteId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cause of a U-DISCONNECT. Radio 1 at the west site calls radio 2 at the east site. */
class DisconnectSignallingTest {
    private static final String FIRST = "'callIdentifier':1";

    private final SimulatedSites sites = new SimulatedSites();
    private final SiteId west = sites.site("west", sites.cell(2));
    private final SiteId east = sites.site("east", sites.cell(2));

    @BeforeEach
    void call() {
        sites.radio(1, west);
        sites.radio(2, east);
        sites.send(west, "U-SETUP", 1, "'to':2").ignore();
    }

    @ParameterizedTest
    @CsvSource({"false, 2", "true, 2", "false, 3", "true, 3", "false, 5"})
    void aSiteSaysWhyItsRadioCannotTakeTheCall(boolean alerted, int cause) {
        if (alerted) {
            sites.send(east, "U-ALERT", 2, FIRST).ignore();
        }

        sites.send(east, "U-DISCONNECT", 2, FIRST + ",'cause':" + cause)
                .expect("west <- D-RELEASE 1 cause=" + cause, "east <- D-RELEASE 2");

        assertThat(sites.lastCommand)
                .isInstanceOfSatisfying(
                        Command.Reject.class,
                        reject -> assertThat(reject.cause().code()).isEqualTo(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'cause':0", ",'cause':9", ",'cause':31"})
    void withNoCauseOrAnotherTheUserDeclines(String cause) {
        sites.send(east, "U-DISCONNECT", 2, FIRST + cause)
                .expect("west <- D-RELEASE 1 cause=11", "east <- D-RELEASE 2");
    }

    @Test
    void theCallersCauseDoesNotCount() {
        sites.send(west, "U-DISCONNECT", 1, FIRST + ",'cause':2")
                .expect("west <- D-RELEASE 1 cause=1", "east <- D-RELEASE 2");
    }

    @Test
    void afterTheAnswerTheCauseDoesNotCount() {
        sites.send(east, "U-CONNECT", 2, FIRST).ignore();
        sites.send(east, "U-DISCONNECT", 2, FIRST + ",'cause':2")
                .expect("west <- D-RELEASE 1 cause=1", "east <- D-RELEASE 2");
    }

    @Test
    void aCauseHasFiveBits() {
        assertThatThrownBy(() -> sites.send(east, "U-DISCONNECT", 2, FIRST + ",'cause':32"))
                .hasMessageContaining("0 to 31");
    }
}
