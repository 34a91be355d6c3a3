package io.swmi.common.platform.http;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;

/** What the tests of the web server's limits share: clients that are closed after each test, and the metrics. */
abstract class ClientTest {
    static final String TOKEN = "Authorization: Bearer " + Servers.TOKEN;
    static final String JSON = "Content-Type: application/json";
    static final String CSV = "Content-Type: text/csv";
    static final String CHUNKED = "Transfer-Encoding: chunked";

    /** More than a socket's buffers hold. */
    static final String LARGE_EXPORT = "GET /api/v1/export?rows=8000";

    final Http api;
    private final List<RawClient> clients = new ArrayList<>();

    ClientTest(Http api) {
        this.api = api;
    }

    @AfterEach
    void closeClients() throws IOException {
        for (RawClient client : clients) {
            client.close();
        }
        awaitSlowRequests(0);
    }

    RawClient connect() {
        RawClient client = new RawClient(api.port());
        clients.add(client);
        return client;
    }

    double count(CutOff reason) {
        return api.metric("swmi_http_cutoffs_total{reason=\"" + reason.name().toLowerCase(Locale.ROOT));
    }

    void awaitCount(CutOff reason, double count) {
        eventually(() -> assertThat(count(reason)).isEqualTo(count));
    }

    void awaitSlowRequests(int count) {
        eventually(() -> assertThat(api.metric("swmi_http_slow_requests")).isEqualTo(count));
    }
}
