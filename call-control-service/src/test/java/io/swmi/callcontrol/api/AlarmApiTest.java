package io.swmi.callcontrol.api;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AlarmApiTest {
    private static final String DESK = "the-token-of-the-night-desk";
    private static final String AGE = "swmi_alarms_unacknowledged_age_seconds";

    @Test
    void aDispatcherAcknowledgesAndEndsAnAlarmUnderItsOwnName() {
        try (RunningService swmi = new RunningService(
                        Servers.newTenant(),
                        "--swmi.tokens.desk.secret=" + DESK,
                        "--swmi.tokens.desk.roles=dispatcher");
                TopicProbe emergencies = new TopicProbe(swmi.tenant, "emergencies")) {
            Http desk = swmi.api.anonymous().with("Authorization", "Bearer " + DESK);
            String radio = swmi.user(swmi.cell(1));
            String id = raise(swmi, radio);
            String alarm = "alarms/" + id;
            assertThat(raise(swmi, radio)).isEqualTo(id);
            assertThat(desk.get(alarm).at("/attempts")).isEqualTo("2");
            eventually(() -> assertThat(swmi.api.metric(AGE)).isPositive());
            assertThat(swmi.api.metric("swmi_alarms_raised_total{refusal=\"none\",trigger=\"status\""))
                    .isEqualTo(1);

            assertThat(desk.post(alarm + "/acknowledge", "").ok().at("/acknowledged/by"))
                    .isEqualTo("desk");
            assertThat(swmi.api.post(alarm + "/acknowledge", "").ok().at("/acknowledged/by"))
                    .isEqualTo("desk");
            assertThat(swmi.api.metric(AGE)).isZero();
            assertThat(swmi.api.metric("swmi_alarms_open{state=\"acknowledged\""))
                    .isEqualTo(1);

            assertThat(swmi.api.post(alarm + "/end", "").ok().at("/state")).isEqualTo("ENDED");
            assertThat(desk.get(alarm).at("/ended/by")).isEqualTo("admin");
            desk.post(alarm + "/end", "").problem(409, "was ended by admin");
            desk.post(alarm + "/acknowledge", "").problem(409, "was ended by admin");
            desk.post("alarms/" + UUID.randomUUID() + "/end", "").problem(404, "no alarm");
            desk.get("alarms/7").problem(400, "an alarm id");

            Http.Reply audit = swmi.api.get("audit?kind=alarm&target=" + id);
            assertThat(audit.each("actor")).containsExactly("admin", "desk");
            assertThat(audit.at("/items/0/after/state")).isEqualTo("ENDED");
            assertThat(swmi.api.metric("swmi_alarms_open{state=\"acknowledged\""))
                    .isZero();
            eventually(() -> assertThat(emergencies.records(radio))
                    .filteredOn(seen -> seen.type().equals("io.swmi.alarm"))
                    .map(seen -> seen.json().path("state").asString())
                    .containsExactly("RAISED", "RAISED", "ACKNOWLEDGED", "ENDED"));
        }
    }

    @Test
    void openAndEndedAlarmsOutliveARestartAreListedTogetherAndOnlyEndedOnesArePurged() {
        Servers.Tenant tenant = Servers.newTenant();
        String radio;
        String ended;
        String acknowledged;
        String raised;
        try (RunningService swmi = new RunningService(tenant)) {
            String cell = swmi.cell(1);
            acknowledged = raise(swmi, swmi.user(cell));
            swmi.api.post("alarms/" + acknowledged + "/acknowledge", "").ok();
            radio = swmi.user(cell);
            ended = raise(swmi, radio);
            swmi.api.post("alarms/" + ended + "/end", "").ok();
            raised = raise(swmi, radio);
        }

        try (RunningService swmi =
                new RunningService(tenant, "--swmi.history.keep=1h", "--swmi.history.purge-interval=1s")) {
            Http api = swmi.api;
            eventually(
                    () -> assertThat(api.get("alarms").ok().each("id")).containsExactly(raised, ended, acknowledged));
            assertThat(api.get("alarms?radio=" + radio).each("id")).containsExactly(raised, ended);
            assertThat(api.get("alarms?state=ENDED").each("id")).containsExactly(ended);
            assertThat(api.get("alarms?state=ACKNOWLEDGED").each("id")).containsExactly(acknowledged);
            assertThat(api.get("alarms?state=ACKNOWLEDGED&radio=" + radio).each("id"))
                    .isEmpty();
            assertThat(api.get("alarms?limit=1&cursor=" + raised).at("/next")).isEqualTo(ended);
            assertThat(api.get("alarms?limit=1&cursor=" + ended).each("id")).containsExactly(acknowledged);
            api.get("alarms?state=OPEN").problem(400, "state: must be one of");
            assertThat(api.metric("swmi_alarms_open{state=\"raised\"")).isEqualTo(1);
            assertThat(api.metric(AGE)).isPositive();

            swmi.jdbc()
                    .sql("UPDATE ended_alarm SET ended_at = now() - interval '2 h'")
                    .update();
            eventually(() -> assertThat(api.get("alarms").each("id")).containsExactly(raised, acknowledged));
        }
    }

    private static String raise(RunningService swmi, String radio) {
        swmi.api.post("messages", "{'from':'%s','status':0}", radio).ok();
        return swmi.api.get("alarms?state=RAISED&radio=" + radio).at("/items/0/id");
    }
}
