package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.time.Duration;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;

/** What is provisioned on the cluster, and the words that the faults need. SSIs up to 1,000 may use every right. */
final class Scene {
    static final int DISPATCHER = 10;
    static final int GROUP = 5000;
    static final String CELL = "town";

    private static final int FLEET = Integer.getInteger("faults.subscribers", 10_000);

    private final Cluster cluster;
    private int lastUser = DISPATCHER;

    Scene(Cluster cluster) {
        this.cluster = cluster;
        Http subscribers = cluster.api(Service.SUBSCRIBER).withTimeout(Duration.ofMinutes(10));
        Http calls = cluster.api(Service.CALL_CONTROL);
        subscribers.put("groups/" + GROUP, "{}").ok();
        subscribers
                .post(
                        "subscribers/ranges",
                        "{'first':1,'last':1000,'settings':{'maxPriority':14,'ccbs':true,'crt':[{'max':3}]}}")
                .ok();
        subscribers
                .post("subscribers/ranges", "{'first':10001,'last':%d}", 10_000 + FLEET)
                .ok();
        Awaitility.await()
                .atMost(Duration.ofMinutes(10))
                .until(() -> calls.get("profiles/" + (10_000 + FLEET)).status() == 200);
        policy(300);
        calls.put("cells/" + CELL, "{'channels':100,'latitude':50.5,'longitude':4.5}")
                .ok();
        IntStream.rangeClosed(1, DISPATCHER)
                .forEach(ssi ->
                        calls.put("registrations/" + ssi, "{'cell':'%s'}", CELL).ok());
        cluster.api(Service.CCBS)
                .put("ccbs-policy", "{'idleGuardSeconds':0,'recallSeconds':60}")
                .ok();
        cluster.api(Service.EMERGENCY)
                .put(
                        "psaps/town",
                        "{'name':'Town','uri':'sip:town@psap.example','default':true,'tetra':%d}",
                        DISPATCHER)
                .ok();
        eventually(() -> callForHelp(calls));
    }

    void policy(int ringingSeconds) {
        cluster.api(Service.CALL_CONTROL)
                .put("policy", "{'ringingSeconds':%d,'talkerSeconds':600,'siteGraceSeconds':60}", ringingSeconds)
                .ok();
    }

    int subscriber() {
        return ++lastUser;
    }

    int user(Http calls) {
        int ssi = subscriber();
        calls.put("registrations/" + ssi, "{'cell':'%s'}", CELL).ok();
        return ssi;
    }

    Http.Reply ring(Http calls) {
        return calls.post("calls", "{'calling':%d,'called':%d,'crv':2}", user(calls), user(calls))
                .ok();
    }

    Http.Reply connect(Http calls) {
        Http.Reply call = ring(calls);
        return act(calls, call, "answer", "/called");
    }

    /** A radio dials 112, reaches the dispatcher, and hangs up. */
    void callForHelp(Http calls) {
        Http.Reply call = calls.post("calls", "{'calling':%d,'dialled':'112'}", DISPATCHER - 1)
                .ok();
        assertThat(call.at("/state") + " " + call.at("/called"))
                .isEqualTo("OFFERED " + Cluster.NETWORK + "-" + DISPATCHER);
        act(calls, call, "release", "/calling");
    }

    static Http.Reply act(Http calls, Http.Reply call, String action, String party) {
        return calls.post("calls/" + call.at("/id") + "/" + action, "{'by':'%s'}", call.at(party))
                .ok();
    }

    static Http.Reply now(Http calls, Http.Reply call) {
        return calls.get("calls/" + call.at("/id"));
    }
}
