package io.swmi.standalone.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Pairs of users who make whole calls over REST at any replica, and repeat a request until they know its outcome. */
final class Callers implements AutoCloseable {
    static final int USERS = 6;

    private final Balancer front;
    private final Checker checker;
    private final List<Errand> pairs;

    Callers(Cluster cluster, Checker checker) {
        this.checker = checker;
        front = new Balancer(cluster.callControls, Service.CALL_CONTROL);
        pairs = IntStream.range(0, USERS / 2)
                .mapToObj(pair -> new Errand(round -> call(2 * pair + 1, 2 * pair + 2, round % 4)))
                .toList();
    }

    void awaitProgress() {
        pairs.forEach(Errand::awaitProgress);
    }

    @Override
    public void close() {
        pairs.forEach(Errand::close);
    }

    private void call(int caller, int called, int crv) {
        String key = UUID.randomUUID().toString();
        Http.Reply call = front.ask(api ->
                        api.with("Idempotency-Key", key).post("calls", "{'calling':%d,'called':%d}", caller, called))
                .expect(201);
        checker.told(call);
        checker.keyed(key, call.at("/id"));
        String path = "calls/" + call.at("/id");
        assertThat(act(path, "answer", "{'by':" + called + "}").at("/state")).isEqualTo("CONNECTED");
        assertThat(act(path, "crv", "{'by':" + caller + ",'crv':" + crv + "}").at("/crv"))
                .isEqualTo(Integer.toString(crv));
        assertThat(act(path, "demand", "{'by':" + called + ",'priority':'PREEMPTIVE'}")
                        .at("/talker"))
                .endsWith("-" + called);
        assertThat(act(path, "release", "{'by':" + caller + "}").at("/cause/code"))
                .isEqualTo("1");
    }

    /** A 409 may be the answer to a repetition of what has taken effect. */
    private Http.Reply act(String path, String action, String body) {
        Http.Reply reply = front.ask(api -> api.post(path + "/" + action, body));
        Http.Reply call = (reply.status() == 409 ? front.ask(api -> api.get(path)) : reply).expect(200);
        checker.told(call);
        return call;
    }
}
