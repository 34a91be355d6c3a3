package io.swmi.callcontrol;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.Json;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.testing.Certificate;
import io.swmi.testing.Eventually;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Every connection of a service under TLS, by settings alone. Neither server takes the service without it. */
class TlsTest {
    @TempDir
    Path folder;

    private final int port = Ports.freeRange(5);
    private Certificate certificate;
    private HttpClient client;

    @Test
    void httpTheSiteLinkKafkaAndPostgres() throws Exception {
        certificate = Certificate.createIn(folder);
        client = HttpClient.newBuilder().sslContext(certificate.clientContext()).build();
        try (PostgresServer postgres = securePostgres();
                KafkaBroker kafka = secureKafka();
                ConfigurableApplicationContext service = start(postgres);
                TopicProbe cells = new TopicProbe(kafka.bootstrapServers(), "swmi.901-1.cells")) {
            eventually(() -> assertThat(send("PUT", "cells/pier", "{'latitude':50,'longitude':4}")
                            .statusCode())
                    .isEqualTo(201));
            send("PUT", "sites/pier", "{'cell':'pier'}");
            String token = Json.read(send("POST", "sites/pier/credential", "").body(), JsonNode.class)
                    .path("token")
                    .asString();

            assertThat(firstFrame(token)).contains("SYNC-BEGIN");
            eventually(() -> assertThat(cells.records("pier")).isNotEmpty());
            assertThat(service.getBean(JdbcClient.class)
                            .sql("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")
                            .query(Boolean.class)
                            .single())
                    .isTrue();
            assertThat(Http.admin(port).get("cells").expect(400).body()).contains("requires TLS");
        }
    }

    private ConfigurableApplicationContext start(PostgresServer postgres) {
        String url = postgres.url() + "&sslmode=verify-full&sslrootcert="
                + URLEncoder.encode(certificate.pem().toString(), UTF_8);
        return CallControlApplication.builder()
                .run(Stream.of(new Servers.Tenant("901-1", url, "127.0.0.1:" + (port + 4))
                                .arguments(
                                        "--server.ssl.certificate=" + certificate.pem(),
                                        "--server.ssl.certificate-private-key=" + certificate.key(),
                                        "--spring.kafka.security.protocol=SSL",
                                        "--spring.kafka.ssl.trust-store-type=PEM",
                                        "--spring.kafka.ssl.trust-store-location=file:" + certificate.pem()))
                        .map(setting -> setting.replace("--server.port=0", "--server.port=" + port))
                        .toArray(String[]::new));
    }

    private PostgresServer securePostgres() throws IOException, SQLException {
        Path data = folder.resolve("postgres");
        PostgresServer postgres = PostgresServer.start(data, port + 1, "for-this-test");
        certificate.enableTls(postgres, data);
        return postgres;
    }

    /** The service is given only the listener with TLS. The plain one is the test's. */
    private KafkaBroker secureKafka() {
        return KafkaBroker.start(folder.resolve("kafka"), port + 2, certificate.brokerSettings(port + 2, "SSL"));
    }

    private HttpResponse<String> send(String method, String path, String body) {
        return client.sendAsync(
                        HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + port + "/api/v1/" + path))
                                .header("Authorization", "Bearer " + Servers.TOKEN)
                                .header("Content-Type", "application/json")
                                .method(method, HttpRequest.BodyPublishers.ofString(Http.json(body)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private String firstFrame(String token) throws InterruptedException, ExecutionException, TimeoutException {
        CompletableFuture<String> frame = new CompletableFuture<>();
        WebSocket link = client.newWebSocketBuilder()
                .header("Authorization", "Bearer " + token)
                .buildAsync(URI.create("wss://127.0.0.1:" + port + "/site"), new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        frame.complete(text.toString());
                        return null;
                    }
                })
                .join();
        try {
            return frame.get(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } finally {
            link.abort();
        }
    }
}
