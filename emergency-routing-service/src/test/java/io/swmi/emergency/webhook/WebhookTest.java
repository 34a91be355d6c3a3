package io.swmi.emergency.webhook;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.swmi.emergency.Phone;
import io.swmi.emergency.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WebhookTest {
    private record Push(String path, String id, String timestamp, String signature, String body) {
        String summary() {
            JsonNode json = JsonMapper.shared().readTree(body);
            return json.path("change").asString() + " " + json.at("/incident/revision");
        }
    }

    private final RunningService service = RunningService.shared();
    private final Http api = service.api();
    private final List<Push> pushes = new CopyOnWriteArrayList<>();
    private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Void> slowMayAnswer = new CompletableFuture<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer psaps;

    @BeforeEach
    void listen() throws IOException {
        psaps = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        psaps.setExecutor(threads);
        psaps.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            Function<String, String> header =
                    name -> exchange.getRequestHeaders().getFirst("webhook-" + name);
            pushes.add(new Push(
                    path,
                    header.apply("id"),
                    header.apply("timestamp"),
                    header.apply("signature"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            if (path.equals("/slow") || path.equals("/buried")) {
                slowMayAnswer.join();
            }
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(requireNonNullElse(statuses.poll(), 204), -1);
            exchange.close();
        });
        psaps.start();
    }

    @AfterEach
    void stop() {
        slowMayAnswer.complete(null);
        psaps.stop(0);
        threads.shutdown();
    }

    @Test
    void pushesAreSignedInOrderAndRetried() throws GeneralSecurityException {
        String secret = hook("hooked", 110);
        statuses.addAll(List.of(500, 307, 204, 422));
        Phone phone = Phone.belgian();
        IntStream.rangeClosed(1, 3)
                .forEach(step -> phone.sms(Phone.aml(20.1 + step / 10.0, 110.5)).ok());
        eventually(
                () -> assertThat(api.get("psaps/hooked/webhook").at("/waiting")).isEqualTo("0"));
        assertThat(pushes)
                .extracting(Push::summary)
                .containsExactly("OPENED 1", "OPENED 1", "OPENED 1", "REPORT_ADDED 2", "REPORT_ADDED 3");
        assertThat(pushes).extracting(Push::path).containsOnly("/hooked");

        Push last = pushes.get(4);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring("whsec_".length())), "HmacSHA256"));
        assertThat(last.signature)
                .isEqualTo("v1,"
                        + Base64.getEncoder()
                                .encodeToString(mac.doFinal(
                                        (last.id + "." + last.timestamp + "." + last.body).getBytes(UTF_8))));
        assertThat(last.id).isEqualTo(phone.incident().at("/id") + "_3");
        assertThat(JsonMapper.shared().readTree(last.body).at("/incident/reports"))
                .isEqualTo(phone.incident().json().path("reports"));
        assertThat(api.get("psaps/hooked/webhook").body()
                        + api.get("psaps/hooked").body())
                .doesNotContain(secret);
        assertThat(api.metric("swmi_webhook_pushes_total{outcome=\"rejected\"")).isEqualTo(1);
    }

    @Test
    void bothPsapsHearThatARadiosCallHasGoneFromOneToTheOther() {
        hook("unanswered", 130);
        hook("next", 132);
        UUID call = UUID.randomUUID();

        try (TopicProbe calls = new TopicProbe(service.tenant(), "emergencies")) {
            for (String psap : List.of("unanswered", "next")) {
                calls.send(
                        call,
                        "io.swmi.emergency-call",
                        Http.json(
                                "{'callId':'%s','calling':'901-9-7','cell':'hill','service':'urn:service:sos','psap':'%s','at':'2030-01-01T00:00:00Z'}",
                                call, psap));
            }
        }

        eventually(() -> assertThat(pushes)
                .extracting(push -> push.path + " " + push.summary())
                .containsExactlyInAnyOrder("/unanswered OPENED 1", "/unanswered CALL_JOINED 2", "/next CALL_JOINED 2"));
    }

    @Test
    void aSlowPsapHoldsUpNoOther() {
        hook("slow", 112);
        hook("quick", 114);
        IntStream.range(0, 3)
                .forEach(any -> Phone.belgian().sms(Phone.aml(20.5, 112.5)).ok());
        eventually(() -> assertThat(pushes).hasSize(1));
        IntStream.range(0, 3)
                .forEach(any -> Phone.belgian().sms(Phone.aml(20.5, 114.5)).ok());
        eventually(
                () -> assertThat(pushes).extracting(Push::path).containsExactly("/slow", "/quick", "/quick", "/quick"));
        assertThat(api.get("psaps/slow/webhook").at("/waiting")).isEqualTo("3");
        slowMayAnswer.complete(null);
        eventually(() -> assertThat(pushes).hasSize(6));
    }

    @Test
    void formsWithoutACallCannotBuryAPsapsOtherPushes() {
        hook("buried", 118);
        IntStream.range(0, 53)
                .mapToObj(any -> Phone.belgian())
                .forEach(phone -> phone.post(
                                "v=1&location_latitude=20.5&location_longitude=118.5&location_accuracy=5&device_number="
                                        + phone.number().replace("+", "%2B"))
                        .ok());
        Phone.belgian().sms(Phone.aml(20.5, 118.5)).ok();
        assertThat(api.get("psaps/buried/webhook").at("/waiting")).isEqualTo("51");
        assertThat(api.metric("swmi_webhook_skipped_total")).isEqualTo(3);
        api.delete("psaps/buried/webhook").ok();
    }

    @Test
    void aWebhookIsCheckedAndGoesWithItsPsap() {
        hook("brief", 116);
        String path = "psaps/brief/webhook";
        api.put(path, "{'url':'http://psap.example/in'}").problem(400, "url: must be https");
        api.put(path, "{'url':'https://a:b@psap.example/in'}").problem(400, "no user");
        api.put(path, "{'url':'https://psap example'}").problem(400, "not a URL");
        api.put(path, "{'url':'https://psap.example','secret':'short'}").problem(400, "secret: must be whsec_");
        api.with("If-None-Match", "*")
                .put(path, "{'url':'https://psap.example'}")
                .problem(412, "exists");
        String old = api.get(path).header("ETag");
        String current = api.with("If-Match", old)
                .put(path, "{'url':'https://psap.example','secret':'whsec_%s'}", "A".repeat(32))
                .expect(200)
                .header("ETag");
        api.with("If-Match", old).delete(path).problem(412, "has changed");
        api.with("If-Match", current).delete(path).expect(204);
        api.with("If-Match", "\"0\"")
                .post("psaps/brief/availability", "{'available':false}")
                .problem(412, "has changed");
        api.delete(path).expect(404);
        hook("brief", 116);
        api.delete("psaps/brief").expect(204);
        api.get(path).problem(404, "webhook");
        api.put(path, "{'url':'https://psap.example'}").problem(404, "PSAP brief");
    }

    private String hook(String psap, int west) {
        service.psap(psap, "'area':" + RunningService.square(west, 20));
        return api.put(
                        "psaps/" + psap + "/webhook",
                        "{'url':'http://127.0.0.1:%d/%s'}",
                        psaps.getAddress().getPort(),
                        psap)
                .expect(201)
                .at("/secret");
    }
}
