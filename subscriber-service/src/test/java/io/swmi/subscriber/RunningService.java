package io.swmi.subscriber;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** One subscriber service for all test classes, each of which keeps to its own numbers. */
final class RunningService {
    static final Servers.Tenant TENANT = Servers.newTenant();
    static final ConfigurableApplicationContext CONTEXT =
            SubscriberApplication.builder().run(TENANT.arguments());
    static final Http API = Http.admin(CONTEXT);

    static {
        API.awaitReady();
    }

    private RunningService() {}

    static String tsi(int ssi) {
        return TENANT.network() + "-" + ssi;
    }

    static Http.Reply upload(String path, String csv) {
        return upload(path, csv.getBytes(UTF_8));
    }

    static Http.Reply upload(String path, byte[] file) {
        return API.with("Content-Type", "text/csv").send("POST", path, HttpRequest.BodyPublishers.ofByteArray(file));
    }

    static byte[] download(String path) {
        HttpResponse<byte[]> reply = HttpClient.newHttpClient()
                .sendAsync(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + API.port() + "/api/v1/" + path))
                                .header("Authorization", "Bearer " + Servers.TOKEN)
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        assertThat(reply.statusCode()).isEqualTo(200);
        return reply.body();
    }

    /** Created, changed, deleted and unchanged. */
    static String counts(Http.Reply report) {
        report.expect(200);
        return Stream.of("/created", "/changed", "/deleted", "/unchanged")
                .map(report::at)
                .collect(Collectors.joining(" "));
    }

    /** Each as its line and its column. */
    static List<String> faults(Http.Reply problem) {
        return problem.problem(400, "nothing was imported")
                .json()
                .path("faults")
                .valueStream()
                .map(fault ->
                        fault.path("line").asInt() + " " + fault.path("column").asString(""))
                .toList();
    }
}
