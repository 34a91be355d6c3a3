package io.swmi.emergency.messaging;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test plays call control, by writing to its topic. */
class RadioIncidentTest {
    private static final AtomicInteger SSI = new AtomicInteger(100);
    private static final Instant START = Instant.parse("2030-01-01T00:00:00.123456Z");

    private final RunningService service = RunningService.shared();
    private final Http api = service.api();
    private final TopicProbe topic = new TopicProbe(service.tenant(), "emergencies");
    private final String radio = newRadio();
    private final UUID alarm = UUID.randomUUID();
    private final UUID call = UUID.randomUUID();

    @AfterEach
    void close() {
        topic.close();
    }

    @Test
    void anEmergencyDemandOpensOneIncidentWhichLaterAttemptsJoin() {
        for (int delivery = 0; delivery < 2; delivery++) {
            alarm(1, 0, "'trigger':'DEMAND','cell':'hill','callId':'" + call + "'");
            alarm(2, 5, "'trigger':'DEMAND','cell':'dale','callId':'" + call + "'");
            awaitHandled();
        }

        Http.Reply incident = onlyIncident();
        assertThat(Stream.of("/cell", "/callId", "/psap", "/revision", "/reports/1/alarm/cell")
                        .map(incident::at))
                .containsExactly("hill", call.toString(), "national", "2", "dale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CALL", "STATUS"})
    void anUnknownRadiosAttemptOpensAnIncidentThatSaysSo(String trigger) {
        alarm(1, 0, "'trigger':'" + trigger + "','refusal':'UNKNOWN_RADIO'");

        assertThat(onlyIncident().at("/reports/0/alarm/refusal")).isEqualTo("UNKNOWN_RADIO");
    }

    @Test
    void aDisabledRadiosRegistrationAndADispatchersActionsOpenNone() {
        String later = "{'by':'desk','at':'" + START.plusSeconds(9) + "'}";
        alarm(1, 0, "'trigger':'OTHER','refusal':'DISABLED','cell':'hill'");
        alarm(2, 1, "'trigger':'CALL','cell':'hill','acknowledged':" + later);
        alarm(2, 1, "'trigger':'CALL','cell':'hill','ended':" + later);

        assertThat(incidentsOf(radio)).isEmpty();
    }

    @Test
    void theAlarmOfACallOrAStatusAddsNothingEvenWhenItComesAgainAfterTheNextCall() {
        topic.send(radio, "io.swmi.emergency-status", Http.json("{'from':'%s','cell':'hill','at':'%s'}", radio, START));
        alarm(1, 0, "'trigger':'STATUS','cell':'hill'");
        rings(radio, call, "west", 1, "");
        awaitHandled();
        alarm(2, 1, "'trigger':'CALL','cell':'hill','callId':'" + call + "'");
        assertThat(onlyIncident().at("/revision")).isEqualTo("2");

        UUID redialled = UUID.randomUUID();
        rings(radio, redialled, "west", 60, "");
        alarm(2, 1, "'trigger':'CALL','cell':'hill','callId':'" + call + "'");
        assertThat(incidentsOf(radio)).hasSize(2);
        assertThat(api.get("incidents/" + redialled).at("/revision")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theIncidentFollowsItsCallToTheNextPsapAndARedeliveryDoesNotTakeItBack(boolean keepsItsId) {
        UUID next = keepsItsId ? call : UUID.randomUUID();
        rings(radio, call, "west", 0, "");
        rings(radio, next, "east", 30, keepsItsId ? "" : ",'previousCallId':'" + call + "'");
        awaitHandled();
        rings(radio, call, "west", 0, "");

        Http.Reply incident = onlyIncident();
        assertThat(Stream.of("/id", "/psap", "/callId", "/revision").map(incident::at))
                .containsExactly(call.toString(), "east", next.toString(), "2");
        assertThat(api.get("incidents/" + next).at("/id")).isEqualTo(call.toString());

        rings(radio, next, "west", 60, "");
        assertThat(onlyIncident().at("/psap")).isEqualTo("west");
        rings(radio, next, "national", 90, "");
        awaitHandled();
        assertThat(api.get("call-records?caller=" + radio).each("psap")).containsExactly("national");
    }

    @Test
    void eachCallerInOneGroupCallHasItsOwnIncident() {
        String second = newRadio();
        rings(radio, call, "west", 0, "");
        rings(second, call, "west", 1, "");
        rings(second, call, "west", 1, "");
        rings(second, call, "east", 31, "");

        assertThat(onlyIncident().at("/psap")).isEqualTo("west");
        Http.Reply others = api.get("incidents?caller=" + second);
        assertThat(others.each("psap")).containsExactly("east");
        assertThat(others.each("callId")).containsExactly(call.toString());
    }

    private void alarm(int attempts, int second, String fields) {
        topic.send(
                radio,
                "io.swmi.alarm",
                Http.json(
                        "{'id':'%s','revision':%d,'radio':'%s','state':'RAISED','attempts':%d,'raisedAt':'%s','lastAttemptAt':'%s',%s}",
                        alarm, attempts, radio, attempts, START, START.plusSeconds(second), fields));
    }

    private void rings(String caller, UUID id, String psap, int second, String more) {
        topic.send(
                id,
                "io.swmi.emergency-call",
                Http.json(
                        "{'callId':'%s','calling':'%s','cell':'hill','service':'urn:service:sos','psap':'%s','at':'%s'%s}",
                        id, caller, psap, START.plusSeconds(second), more));
    }

    /** The topic has one order, so a last message shows that all before it have been handled. */
    private void awaitHandled() {
        UUID last = UUID.randomUUID();
        rings(newRadio(), last, "national", 0, "");
        eventually(() -> api.get("incidents/" + last).expect(200));
    }

    private List<String> incidentsOf(String caller) {
        awaitHandled();
        return api.get("incidents?caller=" + caller).each("id");
    }

    private Http.Reply onlyIncident() {
        List<String> ids = incidentsOf(radio);
        assertThat(ids).hasSize(1);
        return api.get("incidents/" + ids.get(0));
    }

    private static String newRadio() {
        return "901-9-" + SSI.incrementAndGet();
    }
}
