package io.swmi.standalone;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.RunningService;
import io.swmi.ccbs.CcbsApplication;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/** Call control and two replicas of the CCBS service, on real servers and with a real site link. */
class CcbsServicesTest {
    private static final Servers.Tenant TENANT = Servers.newTenant();
    private static final List<ConfigurableApplicationContext> REPLICAS = new ArrayList<>();
    private static RunningService swmi;

    private final String cell = swmi.cell(8);
    private final Http.Reply engaged = swmi.occupy(cell, "");
    private final String b = engaged.at("/called");

    @BeforeAll
    static void start() {
        swmi = new RunningService(TENANT);
        swmi.api.put("policy", "{'ccbs':true}").ok();
        startReplicas();
    }

    @AfterAll
    static void stop() {
        REPLICAS.forEach(ConfigurableApplicationContext::close);
        swmi.close();
    }

    @BeforeEach
    void withoutIdleGuard() {
        ccbs(0).put("ccbs-policy", "{'idleGuardSeconds':0,'recallSeconds':60}").ok();
    }

    @Test
    void aRadioDoesItAllOverTheSiteLink() {
        try (SiteProbe site = SiteProbe.connect(swmi.api, cell)) {
            String a = swmi.subscriber();
            String facility = "{'type':'U-FACILITY','from':'" + a + "','ccbs':'%s'%s}";
            site.send("{'type':'REGISTER','from':'%s'}", a).await("REGISTERED");
            JsonNode busy = site.send("{'type':'U-SETUP','from':'%s','to':'%s','crtF':2}", a, b)
                    .await("D-RELEASE");
            assertThat(busy.path("ccbsOffered").asBoolean()).isTrue();
            String call = ",'callId':" + busy.get("callId");

            assertThat(told(site.send(facility, "REQUEST", call))).isEqualTo("ACCEPTED");
            assertThat(told(site.send(facility, "REQUEST", call))).isEqualTo("REFUSED DUPLICATE");
            assertThat(site.send(facility, "LIST", "")
                            .await("D-FACILITY")
                            .at("/requests/0/called")
                            .asString())
                    .isEqualTo(b);
            assertThat(told(site.send(facility, "CANCEL", ""))).isEqualTo("CANCELLED CANCELLED_BY_USER");
            assertThat(told(site.send(facility, "CANCEL", ""))).isEqualTo("REFUSED NO_SUCH_REQUEST");

            String request = ",'requestId':"
                    + site.send(facility, "REQUEST", call).await("D-FACILITY").get("requestId");
            assertThat(told(site.send(facility, "ACCEPT", request))).isEqualTo("REFUSED NOT_RECALLING");
            assertThat(told(site.send("{'type':'U-FACILITY','from':'%s','ccbs':'CANCEL'%s}", b, request)))
                    .isEqualTo("REFUSED NOT_YOUR_REQUEST");
            freeB();
            assertThat(told(site)).isEqualTo("RECALL");
            try (SiteProbe again = new SiteProbe(swmi.api, SiteProbe.provision(swmi.api, cell))) {
                assertThat(told(again)).isEqualTo("RECALL");
                JsonNode setup = again.send(facility, "ACCEPT", request).await("D-SETUP");
                assertThat(setup.path("crv").asInt()).isEqualTo(2);
                assertThat(told(again.send(
                                "{'type':'U-ALERT','from':'%s','callIdentifier':%s}", b, setup.get("callIdentifier"))))
                        .isEqualTo("COMPLETED");
            }
        }
    }

    @Test
    void everyRefusalOverRestNamesItsReason() {
        String a = swmi.user(cell);
        assertThat(ask(0, engaged).problem(409, "has no call").at("/reason")).isEqualTo("NO_BUSY_CALL");
        Http.Reply busy = swmi.setUp(a, b, "");
        Http.Reply request = ask(0, busy).expect(201);
        String path = "ccbs-requests/" + request.at("/id");
        assertThat(Stream.of(
                                ask(1, busy),
                                ccbs(1).post(path + "/accept", "{'by':'%s'}", a),
                                ccbs(0).post(path + "/decline", "{'by':'%s'}", b),
                                ccbs(0).delete(path + "?by=" + b))
                        .map(reply -> reply.expect(409).at("/reason")))
                .containsExactly("DUPLICATE", "NOT_RECALLING", "NOT_YOUR_REQUEST", "NOT_YOUR_REQUEST");
        assertThat(ccbs(1).get("ccbs-requests?user=" + a).each("id"))
                .isEqualTo(ccbs(1).get("ccbs-requests?target=" + b).each("id"))
                .containsExactly(request.at("/id"));
        ccbs(0).put("ccbs-policy", "{'recallSeconds':0}").problem(400, "recallSeconds: must be 1 to 60");

        ccbs(0).delete(path).expect(204);
        ccbs(0).delete(path).problem(409, "CANCELLED already");
        assertThat(ccbs(1).get(path + "/trace").each("state")).containsExactly("MONITORING", "CANCELLED");
        assertThat(ccbs(0).metric("swmi_ccbs_cancellations_total{reason=\"cancelled_by_operator\""))
                .isPositive();
        assertThat(ccbs(1).metric("swmi_ccbs_refusals_total{reason=\"duplicate\""))
                .isPositive();
    }

    @Test
    void aUserWhoHasLostTheRightSinceItsBusyCallCannotAsk() {
        Http.Reply busy = swmi.setUp(swmi.user(cell), b, "");
        swmi.api.put("policy", "{}").ok();
        try {
            assertThat(ask(0, busy).problem(409, "has lost the right").at("/reason"))
                    .isEqualTo("NOT_SUBSCRIBED");
        } finally {
            swmi.api.put("policy", "{'ccbs':true}").ok();
        }
    }

    @Test
    void redialsRequestsAndCancellationsInParallelOnTwoReplicasLeaveOneRequest() {
        String a = swmi.user(cell);
        IntStream.range(0, 6)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> {
                            for (int round = 0; round < 5; round++) {
                                ccbs(thread % 2)
                                        .delete("ccbs-requests?user=" + a)
                                        .expect(204);
                                assertThat(ask(round % 2, swmi.setUp(a, b, "")).status())
                                        .isIn(201, 409);
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        List<String> left = ccbs(0).get("ccbs-requests?user=" + a).each("id");
        assertThat(left).hasSize(1);

        freeB();
        eventually(() -> assertThat(ccbs(1).get("ccbs-requests/" + left.get(0)).at("/state"))
                .isEqualTo("RECALLING"));
    }

    @Test
    void bothServicesMayBeDownInTurnAndDeadlinesKeepTheirTime() {
        String a = swmi.user(cell);
        String path = "ccbs-requests/" + ask(0, swmi.setUp(a, b, "")).at("/id");
        ccbs(0).put("ccbs-policy", "{'idleGuardSeconds':0,'recallSeconds':60,'durationSeconds':1}")
                .ok();
        String shortLived =
                "ccbs-requests/" + ask(0, swmi.setUp(swmi.user(cell), b, "")).at("/id");
        REPLICAS.forEach(ConfigurableApplicationContext::close);
        freeB();
        startReplicas();
        eventually(() -> assertThat(ccbs(0).get(path).at("/state") + " "
                        + ccbs(0).get(shortLived).at("/reason"))
                .isEqualTo("RECALLING DURATION_EXPIRED"));

        String deadline = ccbs(0).get(path).at("/deadline");
        swmi.close();
        swmi = new RunningService(TENANT);
        assertThat(swmi.setUp(swmi.user(cell), b, "").at("/cause/code")).isEqualTo("2");
        assertThat(ccbs(1).get(path).at("/deadline")).isEqualTo(deadline);
        ccbs(1).post(path + "/accept", "{'by':'%s'}", a).ok();
        eventually(() -> assertThat(ccbs(0).get(path).at("/state")).isEqualTo("CALLING"));
        assertThat(swmi.api.get("calls?live=true&party=" + b).each("id"))
                .containsExactly(ccbs(0).get(path).at("/ccbsCallId"));
    }

    private static void startReplicas() {
        REPLICAS.clear();
        for (int i = 0; i < 2; i++) {
            REPLICAS.add(CcbsApplication.builder().run(TENANT.arguments()));
            ccbs(i).awaitReady();
        }
    }

    private static Http ccbs(int replica) {
        return Http.admin(REPLICAS.get(replica));
    }

    private static Http.Reply ask(int replica, Http.Reply call) {
        return ccbs(replica).post("ccbs-requests", "{'callId':'%s','by':'%s'}", call.at("/id"), call.at("/calling"));
    }

    private static String told(SiteProbe site) {
        JsonNode message = site.await("D-FACILITY");
        return (message.path("ccbs").asString() + " " + message.path("reason").asString("")).strip();
    }

    private void freeB() {
        swmi.act(engaged, "release", b).ok();
    }
}
