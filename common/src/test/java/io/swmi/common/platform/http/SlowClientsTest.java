package io.swmi.common.platform.http;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;

/** The deadlines and the least rate. A client that sends at each poll of {@code eventually} does so every 20 ms. */
class SlowClientsTest extends ClientTest {
    private static final ConfigurableApplicationContext SERVICE = SampleService.start(
            "--swmi.http.read-timeout=1s", "--swmi.http.write-timeout=1s", "--server.tomcat.keep-alive-timeout=3s");

    SlowClientsTest() {
        super(Http.admin(SERVICE));
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @Test
    void aHeadThatTricklesIsCutOff() {
        double before = count(CutOff.SLOW_HEAD);
        RawClient client = connect().send("GET /readyz HTTP/1.1\r\nX-Slow: ");
        eventually(() -> assertThat(client.trySend("a")).isFalse());
        assertThat(count(CutOff.SLOW_HEAD)).isEqualTo(before + 1);
    }

    @Test
    void emptyLinesDoNotKeepAConnectionOpen() {
        RawClient client = connect();
        eventually(() -> assertThat(client.trySend("\r\n")).isFalse());
    }

    @ParameterizedTest
    @CsvSource({
        "calls, " + JSON + ", Content-Length: 100, ''",
        "calls, " + JSON + ", Content-Length: 100, {",
        "calls, " + JSON + ", " + CHUNKED + ", 1",
        "import, " + CSV + ", Content-Length: 100, text"
    })
    void aBodyThatStallsGetsA408(String route, String type, String length, String start) throws IOException {
        double before = count(CutOff.SLOW_BODY);
        assertThat(connect()
                        .head("POST /api/v1/" + route, TOKEN, type, length)
                        .send(start)
                        .rest())
                .startsWith("HTTP/1.1 408")
                .contains("application/problem+json", "too slowly");
        assertThat(count(CutOff.SLOW_BODY)).isEqualTo(before + 1);
    }

    @Test
    void aBodyBelowTheLeastRateIsCutOffHoweverFastItBegan() {
        double before = count(CutOff.SLOW_BODY);
        RawClient client = connect()
                .head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 1000000")
                .send("x".repeat(500_000));
        eventually(() -> assertThat(client.trySend("x")).isFalse());
        assertThat(count(CutOff.SLOW_BODY)).isEqualTo(before + 1);
    }

    @Test
    void aBodyAboveTheLeastRateMayTakeLongerThanTheTimeout() throws IOException {
        RawClient client = connect().head("POST /api/v1/import", TOKEN, CSV, "Content-Length: 100000");
        AtomicInteger sent = new AtomicInteger();
        eventually(() -> {
            client.send("x".repeat(1000));
            assertThat(sent.incrementAndGet()).isEqualTo(100);
        });
        assertThat(client.status()).isEqualTo("HTTP/1.1 200");
    }

    @Test
    void aRefusedBodyIsNotDrainedForEver() throws IOException {
        RawClient client = connect().head("PUT /api/v1/notes/a", JSON, "Content-Length: 1000000000");
        assertThat(client.rest()).startsWith("HTTP/1.1 401");
        eventually(() -> assertThat(client.trySend("x".repeat(1000))).isFalse());
    }

    @Test
    void aClientThatDoesNotReadItsAnswerIsCutOff() {
        double before = count(CutOff.SLOW_READER);
        RawClient client = connect().head(LARGE_EXPORT, TOKEN);
        awaitCount(CutOff.SLOW_READER, before + 1);
        eventually(() -> assertThat(client.trySend("x")).isFalse());
    }
}
