package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.SiteProbe;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The active call control is lost, in each of the ways that a process can be. */
class FailoverFaults extends OnTheCluster {
    private final Replica active = cluster.active();
    private final Replica standby = cluster.standby();

    @Test
    void killed() throws IOException {
        survive("the standby serves after a kill", Duration.ofSeconds(2), active::kill);
        Replica.start(active);
        assertThat(active.role()).isEqualTo("STANDBY");
    }

    @Test
    void frozen() {
        long epoch;
        Http.Reply meanwhile;
        try {
            survive("the standby serves after a freeze", Duration.ofSeconds(5), () -> active.signal("STOP"));
            epoch = cluster.number("SELECT epoch FROM call_control.lease");
            meanwhile = scene.connect(standby.calls());
        } finally {
            // The requests that wait in its sockets find a state that is out of date. The checker would see their
            // writes.
            active.signal("CONT");
        }

        eventually(() -> assertThat(active.role()).isEqualTo("STANDBY"));
        eventually(() -> assertThat(Scene.now(active.calls(), meanwhile).body()).isEqualTo(meanwhile.body()));
        assertThat(cluster.number("SELECT epoch FROM call_control.lease")).isEqualTo(epoch);
    }

    @Test
    void stopped() throws IOException {
        survive("the standby serves after a planned stop", Duration.ofMillis(500), () -> active.signal("TERM"));
        active.awaitEnd();
        Replica.start(active);
    }

    @Test
    void aCommitWhoseAnswerIsLostHasMadeOneCall() {
        String key = "lost-" + UUID.randomUUID();
        String setup = "{'calling':1,'called':2}";
        Http.Reply standing = scene.connect(active.calls());
        callers.close();
        cluster.toPostgres.loseTheAnswerTo(key, "OFFERED");

        assertThat(active.calls()
                        .with("Idempotency-Key", key)
                        .post("calls", setup)
                        .expect(503)
                        .at("/reason"))
                .isEqualTo("OUTCOME_UNKNOWN");

        eventually(
                () -> assertThat(cluster.number("SELECT count(*) FROM call_control.setup_key WHERE key LIKE 'lost-%'"))
                        .isOne());
        Balancer front = new Balancer(cluster.callControls, Service.CALL_CONTROL);
        Http.Reply again = front.ask(api -> api.with("Idempotency-Key", key).post("calls", setup))
                .ok();
        assertThat(again.at("/state") + " " + again.at("/revision")).isEqualTo("OFFERED 1");
        assertThat(front.ask(api -> Scene.now(api, standing)).body()).isEqualTo(standing.body());
        checker.keyed(key, again.at("/id"));
        front.ask(api -> api.post("calls/" + again.at("/id") + "/release", "{'by':1}"))
                .ok();
        callers = new Callers(cluster, checker);
    }

    /** A call with its CRV, a talker behind a site link that goes through the standby, and a timer. */
    private void survive(String what, Duration bound, Runnable fault) {
        Http calls = standby.calls();
        Http.Reply connected = scene.connect(calls);
        int talker = scene.subscriber();
        calls.put("cells/mast", "{}").ok();
        String token = SiteProbe.provision(calls, "mast");
        try (SiteProbe site = new SiteProbe(calls, token)) {
            site.send("{'type':'REGISTER','from':%d,'groups':[%d]}", talker, Scene.GROUP)
                    .await("REGISTERED");
            String group = site.send("{'type':'U-SETUP','from':%d,'to':%d,'crtF':1}", talker, Scene.GROUP)
                    .await("D-CONNECT")
                    .path("callId")
                    .asString();
            String talking = calls.get("calls/" + group).body();
            scene.policy(8);
            Http.Reply ringing = scene.ring(calls);
            scene.policy(300);

            Stopwatch.time(
                    what,
                    bound,
                    fault,
                    () -> standby.role().equals("ACTIVE")
                            && Scene.now(calls, connected).status() == 200);

            assertThat(site.awaitClose()).isEqualTo("NOT_ACTIVE");
            assertThat(Scene.now(calls, connected).body()).isEqualTo(connected.body());
            assertThat(calls.get("calls/" + group).body()).isEqualTo(talking);
            try (SiteProbe back = new SiteProbe(calls, token)) {
                assertThat(back.await("D-CALL RESTORE").at("/call/talker").asString())
                        .endsWith("-" + talker);
                back.send("{'type':'DEREGISTER','from':%d}", talker).await("DEREGISTERED");
            }
            eventually(() ->
                    assertThat(Scene.now(calls, ringing).at("/cause/code")).isEqualTo("13"));
            assertThat(Instant.parse(Scene.now(calls, ringing).at("/releasedAt")))
                    .isAfterOrEqualTo(Instant.parse(ringing.at("/setUpAt")).plusSeconds(8));
        }
    }
}
