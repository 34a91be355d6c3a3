package io.swmi.standalone.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.FiveServices;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds the checked-in OpenAPI documents to the services, and their examples to what the services really answer. After a
 * change that is meant, run it twice with {@code -Dopenapi.update}: the documents are made with the examples of the run before.
 */
class OpenApiTest {
    private static final boolean UPDATE = System.getProperty("openapi.update") != null;
    private static final Map<Service, String> MODULES = Map.of(
            Service.CALL_CONTROL, "call-control-service",
            Service.SUBSCRIBER, "subscriber-service",
            Service.CCBS, "ccbs-service",
            Service.EMERGENCY, "emergency-routing-service",
            Service.ISI, "isi-gateway");
    private static FiveServices services;

    @BeforeAll
    static void start() {
        Servers.Tenant tenant = Servers.newTenant();
        services = new FiveServices(new Servers.Tenant("206-1", tenant.postgresUrl(), tenant.kafka()), Stream.of());
    }

    @AfterAll
    static void stop() {
        services.close();
    }

    @Test
    void theExamplesHaveTheFieldsThatTheServicesAnswerWith() throws IOException, InterruptedException {
        List<Recorder> recorders = Stream.of(Service.values())
                .map(service -> new Recorder(services.api(service)))
                .toList();
        new Tour(recorders.get(0), recorders.get(1), recorders.get(2), recorders.get(3), recorders.get(4)).go();

        for (Service service : Service.values()) {
            Path file = Path.of("..", MODULES.get(service), "src/main/resources/examples", service + ".jsonl");
            Collection<JsonNode> seen = recorders
                    .get(List.of(Service.values()).indexOf(service))
                    .examples
                    .values();
            if (UPDATE) {
                Map<String, String> old = Files.readAllLines(file).stream()
                        .collect(Collectors.toMap(
                                line -> shape(JsonMapper.shared().readTree(line)), line -> line));
                Files.write(
                        file,
                        seen.stream()
                                .map(example -> old.getOrDefault(shape(example), example.toString()))
                                .toList());
            }
            assertThat(Files.readAllLines(file).stream()
                            .map(JsonMapper.shared()::readTree)
                            .map(OpenApiTest::shape))
                    .containsExactlyElementsOf(
                            seen.stream().map(OpenApiTest::shape).toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDocumentIsCheckedInAndEachRouteHasADescriptionAndAnExample(Service service) throws IOException {
        Path file = Path.of("..", "docs", "openapi", service + ".yaml");
        String served =
                services.api(service).anonymous().get("/v3/api-docs.yaml").ok().body();
        if (UPDATE) {
            Files.writeString(file, served);
        }

        assertThat(served).isEqualTo(Files.readString(file));
        assertThat(services.api(service)
                        .get("/v3/api-docs")
                        .json()
                        .path("paths")
                        .valueStream()
                        .flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.path("description").asString())
                        .as(route.path("summary").asString())
                        .matches("(?s).{20,}\n\nExample: `.+`\n\nRoles: .+"));
    }

    @ParameterizedTest
    @EnumSource
    void noTwoOperationsShareANameAndNoneIsNumbered(Service service) {
        assertThat(services.api(service)
                        .get("/v3/api-docs")
                        .json()
                        .path("paths")
                        .findValuesAsString("operationId"))
                .contains(service == Service.CALL_CONTROL ? "getCallsByIdTrace" : "getAudit")
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("(get|put|post|delete)[A-Z][A-Za-z]+"));
    }

    /** The platform refuses what a route would ignore, so each is tried with what no route may let through. */
    @ParameterizedTest
    @EnumSource
    void everyPutIsConditionalAndNoWriteTakesYamlOrIgnoresADryRun(Service service) {
        Http api = services.api(service);
        api.get("/v3/api-docs")
                .json()
                .path("paths")
                .forEachEntry((pattern, methods) -> methods.forEachEntry((method, route) -> {
                    if (method.equals("get")) {
                        return;
                    }
                    String path = pattern.replaceAll("\\{.*?}", "0");
                    String verb = method.toUpperCase(Locale.ROOT);
                    List<String> parameters = route.path("parameters").findValuesAsString("name");
                    if (methods.has("put")) {
                        assertThat(parameters).as(verb + " " + pattern).contains("If-Match", "If-None-Match");
                    }
                    if (route.at("/requestBody/content").has("application/json") && !path.endsWith("/import")) {
                        api.with("Content-Type", "application/yaml")
                                .send(verb, path, BodyPublishers.ofString("a: b"))
                                .expect(415);
                    }
                    if (!parameters.contains("dryRun")) {
                        String type = route.at("/requestBody/content").propertyNames().stream()
                                .findFirst()
                                .orElse("application/json");
                        api.with("Content-Type", type)
                                .send(verb, path + "?dryRun=true", BodyPublishers.ofString("{}"))
                                .problem(400, "has no dry run");
                    }
                }));
    }

    /** Ids and times differ from run to run. */
    private static String shape(JsonNode example) {
        return example.path("route").asString() + " " + example.path("answer").propertyNames() + " "
                + example.at("/answer/items/0").propertyNames();
    }
}
