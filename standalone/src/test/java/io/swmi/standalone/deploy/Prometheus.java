package io.swmi.standalone.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Eventually;
import io.swmi.testing.Http;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;

/** The real Prometheus, with the compose file's configuration and rules. */
final class Prometheus implements AutoCloseable {
    private final int port = Ports.freeRange(1);
    private final Process process;

    Prometheus(Path folder, int firstPort, String token) throws IOException {
        String configuration = Project.text("deploy/prometheus/prometheus.yml")
                .replace(
                        "/run/secrets/monitoring-token",
                        Files.writeString(folder.resolve("token"), token).toString())
                .replace("5s", "2s");
        for (Service service : Service.values()) {
            configuration = configuration.replace(
                    service + ":" + service.port(8080), Ports.LOOPBACK + ":" + service.port(firstPort));
        }
        Files.copy(Project.ROOT.resolve("deploy/prometheus/alerts.yml"), folder.resolve("alerts.yml"));
        Path file = Files.writeString(folder.resolve("prometheus.yml"), configuration);
        Project.run("promtool", "check", "config", file);
        process = new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + file,
                        "--storage.tsdb.path=" + folder.resolve("series"),
                        "--web.listen-address=" + Ports.LOOPBACK + ":" + port)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
    }

    /** The samples now, without those that are not a number. */
    List<Double> query(String expression) {
        return new Http(port, Map.of())
                .get("query?query=" + URLEncoder.encode(expression, UTF_8))
                .ok()
                .json()
                .at("/data/result")
                .valueStream()
                .map(series -> series.at("/value/1").asString())
                .filter(value -> !value.equals("NaN"))
                .map(Double::valueOf)
                .toList();
    }

    /** Twice, since a rate needs a sample from before what it is to show. */
    void awaitScrapes() {
        Awaitility.await()
                .atMost(Eventually.TIMEOUT)
                .ignoreExceptions()
                .until(() -> query("sum_over_time(up[1m]) >= 2").size() == Service.values().length);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
