package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The subscriber, CCBS, emergency and ISI services are killed while each has work in hand. */
class ServiceFaults extends OnTheCluster {
    private static final String EAST = "901-2";

    private final Http calls = cluster.api(Service.CALL_CONTROL);
    private final Map<Integer, String> versions = new ConcurrentHashMap<>();
    private final Set<String> reporters = ConcurrentHashMap.newKeySet();

    @Test
    void withOneReplicaAndWithTwo() throws IOException {
        Replica first = cluster.others.get(0);
        Replica second = cluster.others.get(1);
        try (Replica east = startEast();
                Errand provisioning = new Errand(this::provision);
                Errand reporting = new Errand(this::report)) {
            for (Replica afterwards : List.of(first, second)) {
                if (afterwards == second) {
                    Replica.start(second);
                }
                Http.Reply engaged = scene.connect(calls);
                String request = askForCcbs(engaged);
                Http.Reply abroad = callAbroad(east);
                Stream.of(provisioning, reporting).forEach(Errand::awaitProgress);

                first.kill();
                Scene.act(calls, engaged, "release", "/calling");
                Scene.act(calls, abroad, "release", "/calling");
                if (afterwards == first) {
                    Replica.start(first);
                }

                complete(request);
                eventually(() ->
                        assertThat(Scene.now(east.calls(), abroad).at("/state")).isEqualTo("RELEASED"));
                Scene.act(calls, callAbroad(east), "release", "/calling");
                Stream.of(provisioning, reporting).forEach(Errand::awaitProgress);
            }
            eventually(() -> assertThat(List.of(
                            calls.metric("swmi_isi_circuits_busy"), east.calls().metric("swmi_isi_circuits_busy")))
                    .containsOnly(0.0));
        }
        versions.forEach((ssi, version) -> eventually(
                () -> assertThat(calls.get("profiles/" + ssi).at("/version")).isEqualTo(version)));
        assertThat(reporters)
                .allSatisfy(caller -> assertThat(second.api(Service.EMERGENCY)
                                .get("incidents?caller=%2B" + caller)
                                .json()
                                .findValues("reports"))
                        .singleElement()
                        .satisfies(reports -> assertThat(reports.size()).isOne()));
        second.api(Service.ISI).delete("peers/" + EAST).ok();
        second.kill();
        Replica.start(first);
    }

    private Replica startEast() throws IOException {
        Replica east = cluster.startNeighbour(EAST);
        east.api(Service.SUBSCRIBER).put("subscribers/700", "{}").ok();
        east.calls().put("cells/pier", "{}").ok();
        eventually(
                () -> east.calls().put("registrations/700", "{'cell':'pier'}").ok());
        east.api(Service.ISI).put("peers/" + Cluster.NETWORK, "{}").ok();
        cluster.api(Service.ISI).put("peers/" + EAST, "{}").ok();
        return east;
    }

    private void provision(int round) {
        int ssi = 3000 + round % 100;
        versions.put(
                ssi,
                ask(Service.SUBSCRIBER, api -> api.put("subscribers/" + ssi, "{'maxPriority':%d}", round % 15))
                        .at("/version"));
    }

    private void report(int round) {
        String caller = Long.toString(32_471_000_000L + round);
        ask(
                Service.EMERGENCY,
                api -> api.post(
                        "aml/sms", "{'from':'+%s','to':'112','text':'A\\\"ML=1;lt=+50.5;lg=+4.5;rd=20;pm=G'}", caller));
        reporters.add(caller);
    }

    private String askForCcbs(Http.Reply engaged) {
        int caller = scene.user(calls);
        Http.Reply busy = calls.post("calls", "{'calling':%d,'called':'%s'}", caller, engaged.at("/called"));
        Http.Reply asked = new Balancer(cluster.others, Service.CCBS)
                .ask(api -> api.post("ccbs-requests", "{'callId':'%s','by':%d}", busy.at("/id"), caller));
        // The balancer repeats a request whose answer is slow, and the first may have been taken.
        if (!asked.body().contains("DUPLICATE")) {
            asked.ok();
        }
        List<String> requests = ask(Service.CCBS, api -> api.get("ccbs-requests?user=" + caller))
                .each("id");
        assertThat(requests).hasSize(1);
        return "ccbs-requests/" + requests.get(0);
    }

    private void complete(String request) {
        eventually(() -> assertThat(ask(Service.CCBS, api -> api.get(request)).at("/state"))
                .isEqualTo("RECALLING"));
        String caller = ask(Service.CCBS, api -> api.get(request)).at("/calling");
        ask(Service.CCBS, api -> api.post(request + "/accept", "{'by':'%s'}", caller));
        eventually(() -> assertThat(ask(Service.CCBS, api -> api.get(request)).at("/state"))
                .isEqualTo("CALLING"));
        Scene.act(
                calls,
                calls.get("calls/" + ask(Service.CCBS, api -> api.get(request)).at("/ccbsCallId")),
                "answer",
                "/called");
        eventually(() -> assertThat(ask(Service.CCBS, api -> api.get(request)).at("/state"))
                .isEqualTo("COMPLETED"));
    }

    private Http.Reply callAbroad(Replica east) {
        for (Http end : List.of(calls, east.calls())) {
            eventually(() -> assertThat(end.metric("swmi_isi_link_up")).isOne());
        }
        eventually(
                () -> assertThat(east.calls().get("calls?live=true").each("id")).isEmpty());
        Http.Reply call = calls.post("calls", "{'calling':%d,'called':'%s-700'}", scene.user(calls), EAST)
                .ok();
        eventually(() -> Scene.act(east.calls(), call, "answer", "/called"));
        eventually(() -> assertThat(Scene.now(calls, call).at("/state")).isEqualTo("CONNECTED"));
        return call;
    }

    private static Http.Reply ask(Service service, Function<Http, Http.Reply> request) {
        return new Balancer(cluster.others, service).ask(request).ok();
    }
}
