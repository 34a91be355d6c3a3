package io.swmi.callcontrol;

import static io.swmi.testing.Eventually.eventually;

import io.swmi.common.platform.Json;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Call control on real servers. The test plays the subscriber service, by writing to its topic. */
public final class RunningService implements AutoCloseable {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    public final Servers.Tenant tenant;
    public final ConfigurableApplicationContext context;
    public final Http api;
    private final TopicProbe subscribers;

    public RunningService(Servers.Tenant tenant, String... settings) {
        this.tenant = tenant;
        context = CallControlApplication.builder().run(tenant.arguments(settings));
        api = Http.admin(context);
        api.awaitReady();
        subscribers = new TopicProbe(tenant, "subscribers");
    }

    public String cell(int channels) {
        String id = "c" + SERIAL.incrementAndGet();
        api.put("cells/" + id, "{'channels':%d,'queueSeconds':0}", channels).expect(201);
        return id;
    }

    /** One who may use every priority and CRV. */
    public String subscriber() {
        return provision("io.swmi.subscriber", ",'maxPriority':14,'emergency':true,'crt':[{'max':3}]");
    }

    public String group() {
        return provision("io.swmi.group", "");
    }

    public String user(String cell, String... groups) {
        String itsi = subscriber();
        api.put("registrations/" + itsi, "{'cell':'%s','groups':%s}", cell, Json.text(groups))
                .expect(201);
        return itsi;
    }

    public Http.Reply setUp(String calling, String called, String fields) {
        return api.post(
                        "calls",
                        "{'calling':'%s','called':'%s'%s}",
                        calling,
                        called,
                        fields.isEmpty() ? "" : "," + fields)
                .expect(201);
    }

    /** A connected call between two new users. */
    public Http.Reply occupy(String cell, String fields) {
        Http.Reply call = setUp(user(cell), user(cell), fields);
        return act(call, "answer", call.at("/called")).expect(200);
    }

    public Http.Reply act(Http.Reply call, String action, String by) {
        return api.post("calls/" + call.at("/id") + "/" + action, "{'by':'%s'}", by);
    }

    public Http.Reply now(Http.Reply call) {
        return api.get("calls/" + call.at("/id"));
    }

    public JdbcClient jdbc() {
        return context.getBean(JdbcClient.class);
    }

    @Override
    public void close() {
        subscribers.close();
        context.close();
    }

    private String provision(String type, String fields) {
        String tsi = tenant.network() + "-" + SERIAL.incrementAndGet();
        subscribers.send(tsi, type, Http.json("{'tsi':'%s','version':1%s}", tsi, fields));
        eventually(() -> api.get("profiles/" + tsi).expect(200));
        return tsi;
    }
}
