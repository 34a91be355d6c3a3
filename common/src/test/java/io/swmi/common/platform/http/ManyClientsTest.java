package io.swmi.common.platform.http;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/** The limits on numbers of clients. No deadline passes in these tests, so none of them frees a thread. */
class ManyClientsTest extends ClientTest {
    private static final int THREADS = 16;
    private static final int SLOW_REQUESTS = 4;
    private static final int REQUESTS = 10;
    private static final ConfigurableApplicationContext SERVICE = SampleService.start(
            "--server.tomcat.threads.max=" + THREADS,
            "--server.tomcat.max-connections=150",
            "--server.tomcat.keep-alive-timeout=4m",
            "--swmi.http.read-timeout=4m",
            "--swmi.http.write-timeout=4m",
            "--swmi.http.slow-requests=" + SLOW_REQUESTS,
            "--swmi.http.requests=" + REQUESTS,
            "--swmi.http.unfinished-requests=40",
            "--swmi.http.idle-connections=60",
            "--swmi.http.body-memory=1MB",
            "--swmi.http.priority-routes=POST /api/v1/calls/**, GET /actuator/*");

    private final SampleService routes = SERVICE.getBean(SampleService.class);

    ManyClientsTest() {
        super(Http.admin(SERVICE));
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PUT /api/v1/notes/a|Content-Type: application/x-www-form-urlencoded|Content-Length: 999999999|401",
                "POST /api/v1/calls|Content-Type: application/x-www-form-urlencoded|" + CHUNKED + "|401",
                "POST /api/v1/calls|" + JSON + "|Content-Length: 9|Expect: 100-continue|401",
                "GET /readyz|Content-Length: 9|200",
                "GET /livez|" + CHUNKED + "|200",
                "POST /readyz|Content-Type: multipart/form-data; boundary=b|Content-Length: 999|4",
                "POST /api/v1/routes|" + TOKEN
                        + "|Content-Type: application/x-www-form-urlencoded|Content-Length: 9|200",
                "POST /api/v1/import|" + TOKEN + "|Content-Type: multipart/form-data; boundary=b|" + CHUNKED + "|400",
                "POST /api/v1/calls|" + TOKEN + "|" + JSON + "|Content-Length: 9999999|Expect: 100-continue|413",
                "POST /api/v1/nowhere|" + TOKEN + "|" + JSON + "|Content-Length: 9|404"
            })
    void aBodyThatNoRouteWantsIsNotAwaitedAndHoldsNoThread(String request) throws IOException {
        List<String> parts = List.of(request.split("\\|"));
        for (int i = 0; i < THREADS + 1; i++) {
            String[] headers = parts.subList(1, parts.size() - 1).toArray(String[]::new);
            assertThat(connect().head(parts.get(0), headers).rest())
                    .startsWith("HTTP/1.1 " + parts.get(parts.size() - 1));
        }
        assertThat(api.metric("swmi_http_slow_requests")).isZero();
    }

    @Test
    void aClientThatSendsAllOfARefusedBodyBeforeItReadsGetsItsAnswer() throws IOException {
        assertThat(connect()
                        .head("PUT /api/v1/notes/a", JSON, "Content-Length: 20000000")
                        .send("x".repeat(20_000_000))
                        .rest())
                .startsWith("HTTP/1.1 401")
                .contains("Connection: close");
        api.send("PUT", "notes/a", HttpRequest.BodyPublishers.ofByteArray(new byte[20_000_000]))
                .problem(413, "1 MiB");
    }

    @Test
    void aRefusedBodyIsNeverTakenForARequest() throws IOException {
        String inner = "GET /livez HTTP/1.1\r\nHost: localhost\r\n\r\n";
        assertThat(connect()
                        .head("PUT /api/v1/notes/a", "Content-Length: " + inner.length())
                        .send(inner)
                        .rest())
                .containsOnlyOnce("HTTP/1.1");
    }

    @Test
    void aClientThatAsksFirstIsInvitedToSendAndKeepsItsConnection() throws IOException {
        RawClient client =
                connect().head("POST /api/v1/calls", TOKEN, JSON, "Content-Length: 2", "Expect: 100-continue");
        assertThat(client.status()).isEqualTo("HTTP/1.1 100");
        assertThat(client.send("{}")
                        .head("GET /livez", "Connection: close")
                        .rest()
                        .split("HTTP/1.1 200", -1))
                .hasSize(3);
    }

    @Test
    void ofManyStalledBodiesTheSlowestGivesWay() throws IOException {
        double before = count(CutOff.TOO_MANY_SLOW_REQUESTS);
        RawClient first = stalledCall();
        awaitSlowRequests(1);
        for (int i = 0; i < 2 * THREADS; i++) {
            stalledCall();
        }
        awaitCount(CutOff.TOO_MANY_SLOW_REQUESTS, before + 1 + 2 * THREADS - SLOW_REQUESTS);
        assertThat(first.status()).isEqualTo("HTTP/1.1 408");

        RawClient last = stalledCall();
        awaitCount(CutOff.TOO_MANY_SLOW_REQUESTS, before + 2 + 2 * THREADS - SLOW_REQUESTS);
        assertThat(last.send("}").status()).isEqualTo("HTTP/1.1 200");
    }

    @Test
    void clientsWithoutATokenThatDoNotReadCutOffNoImport() throws IOException {
        RawClient upload = connect().head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 4");
        awaitSlowRequests(1);
        double before = count(CutOff.TOO_MANY_SLOW_REQUESTS);
        for (int i = 1; i <= SLOW_REQUESTS + 2; i++) {
            connect().send("GET /swagger-ui/swagger-ui-bundle.js HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(8));
            awaitSlowRequests(1 + Math.min(i, SLOW_REQUESTS));
        }
        awaitCount(CutOff.TOO_MANY_SLOW_REQUESTS, before + 2);
        assertThat(upload.send("text").status()).isEqualTo("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "GET /readyz HT", "PUT /x HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n"})
    void moreConnectionsThanTheServerTakesKeepNoCallOut(String start) throws IOException {
        double before = count(CutOff.TOO_MANY_CONNECTIONS);
        for (int i = 0; i < 200; i++) {
            connect().send(start);
        }
        assertThat(stalledCall().send("}").status()).isEqualTo("HTTP/1.1 200");
        assertThat(count(CutOff.TOO_MANY_CONNECTIONS)).isGreaterThan(before);
    }

    @Test
    void ordinaryRequestsLeaveThreadsForCallsAndProbes() throws IOException {
        List<RawClient> held = Stream.generate(() -> hold("{}")).limit(REQUESTS).toList();
        eventually(() -> assertThat(routes.gate.getQueueLength()).isEqualTo(REQUESTS));

        assertThat(api.put("notes/a", "{}").problem(503, "too many requests").header("Retry-After"))
                .isEqualTo("1");
        api.post("calls", "{}").ok();
        api.get("/readyz").ok();
        assertThat(count(CutOff.TOO_MANY_REQUESTS)).isPositive();

        routes.gate.release(REQUESTS);
        for (RawClient client : held) {
            assertThat(client.status()).isEqualTo("HTTP/1.1 200");
        }
        api.put("notes/a", "{}").ok();
    }

    @Test
    void largeBodiesShareOneLimitAndSmallOnesPassIt() {
        String large = "{\"text\":\"" + "x".repeat(700_000) + "\"}";
        hold(large);
        eventually(() -> assertThat(routes.gate.hasQueuedThreads()).isTrue());
        api.put("notes/a", large).problem(503, "too many large bodies");
        api.post("calls", "{}").ok();
        assertThat(count(CutOff.TOO_MANY_BODIES)).isPositive();

        routes.gate.release();
        eventually(() -> api.put("notes/a", large).ok());
    }

    @Test
    void stalledUploadsAndDownloadsHoldUpNoOthers() {
        for (int i = 1; i <= 3; i++) {
            connect().head(LARGE_EXPORT, TOKEN);
            awaitSlowRequests(i);
        }
        connect().head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 9").send("text");
        awaitSlowRequests(4);
        api.get("export?rows=1").ok();
        api.with("Content-Type", "text/csv").post("import", "text").ok();
    }

    @Test
    void whileAFileIsBeingStoredAnotherIsRefusedWhetherItBeganEarlierOrLater() throws IOException {
        RawClient earlier = connect().head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 4");
        awaitSlowRequests(1);
        RawClient running = connect()
                .head("POST /api/v1/held-import", TOKEN, CSV, "Content-Length: 4")
                .send("text");
        eventually(() -> assertThat(routes.gate.hasQueuedThreads()).isTrue());
        assertThat(routes.imports.progress().running()).isTrue();

        assertThat(earlier.send("text").rest()).startsWith("HTTP/1.1 503").contains("another import");
        assertThat(connect()
                        .head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 4")
                        .rest())
                .startsWith("HTTP/1.1 503")
                .contains("another import");
        routes.gate.release();
        assertThat(running.status()).isEqualTo("HTTP/1.1 200");
    }

    private RawClient stalledCall() {
        return connect()
                .head("POST /api/v1/calls", TOKEN, JSON, "Content-Length: 2")
                .send("{");
    }

    /** In one write, so that the server does not wait for a small body. */
    private RawClient hold(String body) {
        return connect()
                .send(String.join(
                        "\r\n",
                        "POST /api/v1/held HTTP/1.1",
                        "Host: localhost",
                        TOKEN,
                        JSON,
                        "Content-Length: " + body.length(),
                        "",
                        body));
    }
}
