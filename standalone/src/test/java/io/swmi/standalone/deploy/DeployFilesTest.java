package io.swmi.standalone.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.services.Service;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What can be told of the deployment's files and their docs by reading them. */
class DeployFilesTest {
    private final JsonNode services = Project.compose().path("services");

    @Test
    void theDocsListExactlyTheSettingsThatThereAre() {
        List<String> listed = Project.matches(
                "`((SWMI|SPRING|SERVER|LOGGING)_[A-Z_]+)`",
                Project.text("docs/configuration.md").split("## The launcher", -1)[0]);

        assertThat(listed)
                .containsAll(Settings.OURS)
                .allMatch(name -> Settings.exists(name) || name.startsWith("LOGGING_LEVEL"));
    }

    @Test
    void composeGivesOnlySettingsThatExist() {
        assertThat(List.of("SWMI_HISTORY_KEPT", "SPRING_KAFKA_BOOTSTRAP", "SWMI_TOKENS_A_ROLE"))
                .noneMatch(Settings::exists);
        for (Service service : Service.values()) {
            assertThat(services.at("/" + service + "/environment").propertyNames())
                    .isNotEmpty()
                    .allMatch(Settings::exists);
        }
    }

    @Test
    void composeGivesKafkaSettingsThatItAccepts() {
        Properties settings = new Properties();
        services.at("/kafka/environment")
                .forEachEntry((name, value) -> settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.asString()));

        assertThat(KafkaConfig.fromProps(settings, false).values().keySet())
                .containsAll(settings.stringPropertyNames());
    }

    @Test
    void everyContainerIsPinnedCheckedOnLoopbackAndWithoutASecretInTheFile() {
        assertThat(services.values()).hasSize(9).allSatisfy(service -> {
            assertThat(service.path("image").asString()).matches(".+:v?\\d+\\.\\d+.*");
            assertThat(service.has("healthcheck")).isTrue();
            assertThat(service.path("ports").values())
                    .allMatch(port -> port.asString().startsWith("127.0.0.1:"));
            assertThat(service.path("environment").properties())
                    .filteredOn(variable -> variable.getKey().matches(".*(PASSWORD|TOKEN|SECRET)"))
                    .allMatch(variable -> variable.getValue().asString().matches("\\$\\{\\w+:\\?.*}"));
            assertThat(service.path("volumes").valueStream().map(JsonNode::asString))
                    .allMatch(volume ->
                            !volume.startsWith(".") || Files.exists(Project.ROOT.resolve(volume.split(":", -1)[0])));
        });
    }

    @Test
    void everyAlertHasItsRunbookEntryAndItsCase() {
        List<String> alerts = Project.matches("alert: (\\w+)", Project.text("deploy/prometheus/alerts.yml"));

        assertThat(alerts)
                .isNotEmpty()
                .isEqualTo(Project.matches("(?m)^## (\\w+)", Project.text("docs/runbook.md")))
                .isEqualTo(Project.matches("alertname=\"(\\w+)", Project.text("deploy/prometheus/alerts-test.yml")));
    }
}
