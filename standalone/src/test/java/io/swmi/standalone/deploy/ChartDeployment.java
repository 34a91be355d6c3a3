package io.swmi.standalone.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.standalone.Launched;
import io.swmi.standalone.services.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chart without a cluster. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ChartDeployment {
    @Test
    void theRenderedSettingsRolesAndAclsCarryTheDemo(@TempDir Path folder) throws Exception {
        Chart chart = Chart.render();
        try (Operators operators = new Operators(chart, folder);
                Containers containers = new Containers(folder)) {
            operators.reconcile();
            for (Service service : Service.values()) {
                containers.start(service, operators.environment(service));
            }
            containers.awaitReady();
            containers.playTheDemo(chart.secret("swmi-tokens", "admin-token"), operators.openKafka());

            for (Launched launched : containers.running.values()) {
                assertThat(launched.output()).doesNotContain("AuthorizationException");
            }
            assertCannotWrite(operators, Service.CCBS, "swmi.901-1.subscribers");
            assertCannotWrite(operators, Service.ISI, "isi.901-2.901-1");
        }
    }

    @Test
    void withServersAndSecretsOfOnesOwnItMakesNone() throws IOException {
        Chart chart = Chart.render("--values", Chart.FOLDER + "/examples/own-servers.yaml");

        assertThat(Stream.of("Secret", "Kafka", "KafkaUser", "Cluster").map(chart::all))
                .allMatch(List::isEmpty);
        for (Service service : Service.values()) {
            assertThat(chart.pod(service)
                            .at("/containers/0/env")
                            .valueStream()
                            .map(variable -> variable.path("name").asString()))
                    .contains("SWMI_OIDC_ISSUER", "SWMI_TRACING_ENDPOINT")
                    .allMatch(Settings::exists);
            assertThat(chart.named("NetworkPolicy", "swmi-" + service)
                            .at("/spec/egress")
                            .findValuesAsString("port"))
                    .contains("9094", "5433", "4318", "443");
        }
    }

    @Test
    void itHasTheDashboardsAndTheAlertsOfCompose() throws IOException {
        Chart chart = Chart.render();

        assertThat(chart.named("PrometheusRule", "swmi").path("spec"))
                .isEqualTo(Project.documents(Project.text("deploy/prometheus/alerts.yml"))
                        .get(0));
        assertThat(chart.named("ConfigMap", "swmi-dashboards").path("data").properties())
                .hasSize(6)
                .allMatch(file -> file.getValue()
                        .asString()
                        .equals(Project.text(
                                "deploy/grafana/dashboards/" + file.getKey().substring("swmi-".length()))));
    }

    @ParameterizedTest
    @CsvSource({
        "network=901, /network",
        "kafka.broker=3, broker",
        "services.ccbs.replicas=0, /services/ccbs/replicas",
        "kafka.strimzi=false, set kafka.external.bootstrapServers",
        "oidc.issuer=https://login.example, set oidc.audience"
    })
    void aWrongValueIsNamed(String value, String words) throws IOException {
        assertThat(Project.runWith(1, Map.of(), "helm", "template", Chart.FOLDER, "--set", value))
                .contains(words);
    }

    private static void assertCannotWrite(Operators operators, Service service, String topic) {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(operators.kafkaClientOf(service), new StringSerializer(), new StringSerializer())) {
            assertThatThrownBy(() ->
                            producer.send(new ProducerRecord<>(topic, "{}")).get())
                    .hasCauseInstanceOf(TopicAuthorizationException.class);
        }
    }
}
