package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PostgresFaults extends OnTheCluster {
    @Test
    void itCrashesAndComesBackAfterTheRingingTime() throws IOException {
        Http calls = cluster.active().calls();
        Http emergency = cluster.api(Service.EMERGENCY);
        Http.Reply connected = scene.connect(calls);
        scene.policy(10);
        Http.Reply ringing = scene.ring(calls);
        scene.policy(300);
        Instant overdue = Instant.parse(ringing.at("/setUpAt")).plusSeconds(12);

        cluster.crashPostgres();

        for (Replica replica : cluster.callControls) {
            Http api = replica.calls().with("Idempotency-Key", "never");
            eventually(() -> assertThat(
                            api.post("calls", "{'calling':7,'called':8}").at("/reason"))
                    .isEqualTo("NOT_ACTIVE"));
            Stopwatch.time(
                    "a refusal without PostgreSQL",
                    Duration.ofMillis(500),
                    () -> api.post("calls", "{'calling':7,'called':8}").expect(503),
                    () -> true);
        }
        Http.Reply routed = emergency
                .post("routes", "{'service':'urn:service:sos','caller':'+32470000001'}")
                .ok();
        assertThat(routed.at("/psap")).isEqualTo("town");
        eventually(() -> assertThat(Instant.now()).isAfter(overdue));

        cluster.startPostgres();

        Balancer front = new Balancer(cluster.callControls, Service.CALL_CONTROL);
        assertThat(front.ask(api -> Scene.now(api, connected)).body()).isEqualTo(connected.body());
        assertThat(front.ask(api -> Scene.now(api, ringing)).at("/state")).isEqualTo("OFFERED");
        eventually(() -> assertThat(Scene.now(calls, ringing).at("/cause/code")).isEqualTo("13"));
        eventually(() -> emergency.get("incidents/" + routed.at("/incidentId")).ok());
    }
}
