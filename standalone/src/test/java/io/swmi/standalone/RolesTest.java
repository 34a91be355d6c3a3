package io.swmi.standalone;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.security.Role;
import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Who may do what, on every route of every service, and what the audit logs then hold. */
class RolesTest {
    private static final Path ROUTES = Path.of("src/test/resources/routes.txt");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static FiveServices services;

    @BeforeAll
    static void start() {
        Stream<String> tokens = Stream.of(Role.values())
                .flatMap(role -> Stream.of(".secret=" + secretOf(role), ".roles=" + role)
                        .map(setting -> "--swmi.tokens.a-" + role + setting));
        services = new FiveServices(
                Servers.newTenant(), Stream.concat(tokens, Stream.of("--swmi.tokens.a-psap.psap=coast")));
    }

    @AfterAll
    static void stop() {
        services.close();
    }

    /** A route without a rule lets nobody in. After a change that is meant, run with {@code -Droutes.update}. */
    @Test
    void everyRouteLetsInExactlyThoseWhoAreListed() throws IOException {
        List<String> seen = Stream.of(Service.values())
                .flatMap(service -> routesOf(service)
                        .map(route -> "%-13s%-56s%s".formatted(service, route, whoGetsIn(service, route))))
                .toList();
        assertThat(seen).hasSizeGreaterThan(100).noneMatch(line -> line.endsWith(" "));
        if (System.getProperty("routes.update") != null) {
            Files.write(ROUTES, seen);
        }
        assertThat(seen).containsExactlyElementsOf(Files.readAllLines(ROUTES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            CALL_CONTROL | cells/c         | cell        | c           | {'channels':2}        | {'channels':3}        | /channels         | 2 3
            CALL_CONTROL | policy          | policy      | policy      | {'warningSeconds':2}  | {'warningSeconds':3}  | /warningSeconds   | 2 3
            CCBS         | ccbs-policy     | ccbs-policy | ccbs-policy | {'recallSeconds':2}   | {'recallSeconds':3}   | /recallSeconds    | 2 3
            SUBSCRIBER   | subscribers/7   | subscriber  | -7          | {'maxPriority':2}     | {'maxPriority':3}     | /maxPriority      | 2 3
            EMERGENCY    | psaps/p         | psap        | p           | {'name':'2','uri':'sip:p'} | {'name':'3','uri':'sip:p'} | /name   | 2 3
            EMERGENCY    | mobile-cells/206-01-1-1 | mobile-cell | -1  | {'latitude':2,'longitude':1} | {'latitude':3,'longitude':1} | /latitude | 2 3
            ISI          | peers/902-1     | peer        | 902-1       | {'circuits':2}        | {'circuits':3}        | /circuits         | 2 3
            """)
    void aChangeIsInItsServicesAuditLog(
            Service service,
            String path,
            String kind,
            String target,
            String first,
            String second,
            String field,
            String values) {
        Http api = as(Role.ADMIN, service);
        api.put(path, first).ok();
        api.put(path, second).ok();
        Http.Reply log = api.get("audit?kind=" + kind);
        assertThat(log.at("/items/0/target")).endsWith(target);
        assertThat(Stream.of("/actor", "/action", "/before" + field, "/after" + field)
                        .map(each -> log.at("/items/0" + each)))
                .containsExactly(("a-admin UPDATE " + values).split(" "));
        api.delete(path).ok();
        assertThat(api.get("audit?kind=" + kind).at("/items/0/before" + field)).isEqualTo(values.split(" ")[1]);
    }

    @Test
    void aPsapSeesOnlyItsOwnIncidentsAndEveryReadIsLogged() {
        Http admin = as(Role.ADMIN, Service.EMERGENCY);
        String psap = "{'name':'n','uri':'sip:n@psap.example','default':true,'services':['urn:service:sos.%s']}";
        admin.put("psaps/coast", psap, "marine").ok();
        admin.put("psaps/hills", psap, "mountain").ok();
        String route = "{'service':'urn:service:sos.%s','caller':'%s','location':{'latitude':50,'longitude':4}}";
        String own = admin.post("routes", route, "marine", "+32470000001").at("/incidentId");
        String other = admin.post("routes", route, "mountain", "+32470000002").at("/incidentId");
        Stream.of(own, other)
                .forEach(id -> eventually(() -> as(Role.DISPATCHER, Service.EMERGENCY)
                        .get("incidents/" + id)
                        .ok()));

        Http coast = as(Role.PSAP, Service.EMERGENCY);
        assertThat(coast.get("incidents").each("id")).containsExactly(own);
        assertThat(coast.get("incidents/geojson").body()).contains(own).doesNotContain(other);
        Stream.of("psap=hills", "caller=%2B32470000002")
                .forEach(query ->
                        assertThat(coast.get("incidents?" + query).each("id")).isEmpty());
        for (String form : List.of("", "/geojson", "/pidf")) {
            coast.get("incidents/" + own + form).ok();
            coast.get("incidents/" + other + form).expect(404);
        }
        assertThat(admin.get("audit?action=READ&kind=incident&target=" + own).each("actor"))
                .filteredOn("a-psap"::equals)
                .hasSize(5);
        assertThat(admin.get("audit?action=READ&target=" + other).each("actor"))
                .contains("a-dispatcher")
                .doesNotContain("a-psap");

        String secret = admin.put("psaps/coast/webhook", "{'url':'http://127.0.0.1:%d/in'}", Ports.freeRange(1))
                .ok()
                .at("/secret");
        admin.delete("psaps/coast/webhook").ok();
        assertThat(admin.get("audit?kind=webhook").each("actor")).containsExactly("a-admin", "a-admin");
        assertThat(admin.get("audit?kind=webhook").body()).doesNotContain(secret);
    }

    @Test
    void secretsAreSeenToChangeAndAreNotShown() {
        Http calls = as(Role.ADMIN, Service.CALL_CONTROL);
        calls.put("cells/mast", "{}").ok();
        SiteProbe.provision(calls, "mast");
        String token = SiteProbe.provision(calls, "mast");
        Http.Reply site = calls.get("audit?kind=site&target=mast");
        assertThat(site.each("action")).containsExactly("UPDATE", "UPDATE", "CREATE");
        assertThat(site.body()).doesNotContain(token, Secrets.hash(token));

        Http gateway = as(Role.ADMIN, Service.ISI);
        String peer =
                "{'bootstrapServers':'127.0.0.1:%d','tls':true,'sasl':{'mechanism':'PLAIN','username':'us','password':'%s'}}";
        int unused = Ports.freeRange(1);
        gateway.put("peers/902-2", peer, unused, "hush-one").ok();
        gateway.put("peers/902-2", peer, unused, "hush-two").ok();
        gateway.delete("peers/902-2").ok();
        Http.Reply log = gateway.get("audit?target=902-2");
        assertThat(log.each("action")).containsExactly("DELETE", "UPDATE", "CREATE");
        assertThat(log.body()).doesNotContain("hush");
    }

    private static Stream<String> routesOf(Service service) {
        Stream<String> ours = services
                .context(service)
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(route -> route.getPatternValues().stream()
                        .flatMap(path -> route.getMethodsCondition().getMethods().stream()
                                .map(method -> "%-7s%s".formatted(method, path))));
        return Stream.concat(ours, Stream.of("GET    /actuator/prometheus", "GET    /readyz"))
                .distinct()
                .sorted(Comparator.comparing((String route) -> route.substring(7))
                        .thenComparing(route -> route));
    }

    private static String whoGetsIn(Service service, String route) {
        return status(service, route, null) != 401
                ? "anybody"
                : Stream.of(Role.values())
                        .filter(role -> !Set.of(401, 403).contains(status(service, route, role)))
                        .map(Role::toString)
                        .collect(Collectors.joining(" "));
    }

    /** Only the status is read, since a stream of events has no end. */
    private static int status(Service service, String route, Role role) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                        + services.api(service).port() + route.substring(7).replaceAll("\\{.*?}", "0")))
                .header("Content-Type", "application/json")
                .method(route.substring(0, 7).strip(), HttpRequest.BodyPublishers.noBody());
        if (role != null) {
            request.header("Authorization", "Bearer " + secretOf(role));
        }
        HttpResponse<InputStream> reply = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        assertThatCode(reply.body()::close).doesNotThrowAnyException();
        // These two are given before a route is chosen, and so before its rule is looked at.
        assertThat(reply.statusCode()).as(route).isNotIn(405, 415);
        return reply.statusCode();
    }

    private static Http as(Role role, Service service) {
        return services.api(service).with("Authorization", "Bearer " + secretOf(role));
    }

    private static String secretOf(Role role) {
        return "the-secret-of-one-" + role;
    }
}
