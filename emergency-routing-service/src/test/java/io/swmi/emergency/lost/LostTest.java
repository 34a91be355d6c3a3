package io.swmi.emergency.lost;

import static io.swmi.emergency.RunningService.IN_THE_WEST;
import static io.swmi.emergency.RunningService.point;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.RunningService;
import io.swmi.emergency.xml.Xml;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class LostTest {
    private static final String SOS = "<service>urn:service:sos</service>";

    private final RunningService service = RunningService.shared();

    @Test
    void aMappingHasItsNameItsReasonAndABoundaryThatItsKeyFetches() throws Exception {
        String answer = ask(
                "findService",
                "",
                "<location id='x' profile='future'/>" + geodetic(IN_THE_WEST) + SOS
                        + "<path><via source='resolver.example'/></path>");
        assertThat(names(answer)).containsExactly("mapping", "path", "locationUsed");
        assertThat(List.of(
                        at(answer, "displayName"),
                        at(answer, "uri"),
                        at(answer, "serviceNumber"),
                        at(answer, "route/@basis"),
                        at(answer, "locationUsed/@id"),
                        at(answer, "via[2]/@source")))
                .containsExactly(
                        "PSAP <west> & co", "sip:west@psap.example", "112", "LOCATION", "a&b", "lost.swmi.invalid");
        String boundary = ask("getServiceBoundary", "key='" + at(answer, "serviceBoundaryReference/@key") + "'", "");
        assertThat(at(boundary, "exterior//*[name()='pos'][2]")).isEqualTo("50.0 5.0");
        assertThat(at(ask("findService", "serviceBoundary='value'", geodetic(IN_THE_WEST) + SOS), "serviceBoundary"))
                .isEqualTo(at(boundary, "serviceBoundary"));
    }

    @Test
    void aKeyEndsWithItsBoundary() throws Exception {
        service.psap("moving", "'area':" + RunningService.square(60, 60));
        String key = "key='" + at(ask("findService", "", geodetic("60.5 60.5") + SOS), "serviceBoundaryReference/@key")
                + "'";
        assertThat(names(ask("getServiceBoundary", key, ""))).containsExactly("serviceBoundary", "path");
        service.psap("moving", "'area':" + RunningService.square(61, 60));
        assertThat(names(ask("getServiceBoundary", key, ""))).containsExactly("notFound");
    }

    @Test
    void anAddressIsMappedAndValidatedAsFarAsItsAreaGoes() throws Exception {
        String answer = ask(
                "findService",
                "validateLocation='true' serviceBoundary='value'",
                "<location id='c' profile='civic'><civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'>"
                        + "<country>BE</country><A3>Liège</A3><RD>Quai</RD></civicAddress></location>" + SOS);
        assertThat(List.of(
                        at(answer, "uri"),
                        at(answer, "valid"),
                        at(answer, "unchecked"),
                        at(answer, "serviceBoundary/@profile"),
                        at(answer, "A3")))
                .containsExactly("sip:west@psap.example", "country A3", "RD", "civic", "Liège");
    }

    @Test
    void everyFallbackComesWithItsWarning() throws Exception {
        String far = ask(
                "findService",
                "validateLocation='true'",
                geodetic("-33 151") + "<service>urn:service:sos.gas</service>");
        assertThat(far)
                .contains("<locationValidationUnavailable", "<serviceSubstitution", "<defaultMappingReturned")
                .doesNotContain("serviceBoundary");
        assertThat(at(far, "service") + " " + at(far, "uri")).isEqualTo("urn:service:sos sip:national@psap.example");
        assertThat(at(ask("findService", "", geodetic("51.01 4.5") + SOS), "defaultMappingReturned/@message"))
                .contains("nearest is that of west");
    }

    @Test
    void servicesAreListedOneLevelDown() throws Exception {
        service.psap(
                "peaks",
                "'area':" + RunningService.square(70, 60)
                        + ",'services':['urn:service:sos.mountain.cave','urn:service:sos.poison']");
        assertThat(at(ask("listServices", "", ""), "serviceList")).isEqualTo("urn:service:sos");
        assertThat(at(ask("listServices", "", SOS), "serviceList").split(" "))
                .contains("urn:service:sos.mountain", "urn:service:sos.poison");
        assertThat(at(ask("listServicesByLocation", "", geodetic("60.5 70.5") + SOS), "serviceList"))
                .isEqualTo("urn:service:sos.mountain urn:service:sos.poison");
        String elsewhere = ask("listServicesByLocation", "", geodetic(IN_THE_WEST) + SOS);
        assertThat(names(elsewhere)).containsExactly("serviceList", "path", "locationUsed");
        assertThat(at(elsewhere, "serviceList")).isEmpty();
    }

    @Test
    void eachFaultHasItsError() {
        String west = geodetic(IN_THE_WEST);
        Map.of(
                        west,
                        "badRequest",
                        SOS,
                        "badRequest",
                        west + SOS + "<",
                        "badRequest",
                        west + SOS + " ".repeat(70_000),
                        "badRequest",
                        west + SOS + "<a>".repeat(100) + "</a>".repeat(100),
                        "badRequest",
                        west + "<service>urn:service:counseling</service>",
                        "serviceNotImplemented",
                        geodetic("95 4") + SOS,
                        "locationInvalid",
                        west.replace("4326", "3857") + SOS,
                        "SRSInvalid",
                        "<location id='a' profile='future'/>" + SOS,
                        "locationProfileUnrecognized",
                        west + SOS + "<path><via source='lost.swmi.invalid'/></path>",
                        "loop")
                .forEach((content, error) -> assertThat(names(ask("findService", "", content)))
                        .as(error)
                        .containsExactly(error));
        assertThat(service.lost("<!DOCTYPE a [<!ENTITY e 'x'>]><listServices xmlns='urn:ietf:params:xml:ns:lost1'/>")
                        .body())
                .contains("<badRequest", "DOCTYPE");
        assertThat(service.api().metric("swmi_lost_errors_total{error=\"loop\""))
                .isEqualTo(1);
    }

    private String ask(String request, String attributes, String content) {
        return service.lost("<" + request + " xmlns='urn:ietf:params:xml:ns:lost1' " + attributes + ">" + content + "</"
                        + request + ">")
                .body();
    }

    private static String geodetic(String position) {
        return "<location id='a&amp;b' profile='geodetic-2d'>" + point(position) + "</location>";
    }

    private static List<String> names(String answer) {
        Element root = Xml.parse(answer.getBytes(UTF_8));
        assertThat(root.getNamespaceURI()).isEqualTo("urn:ietf:params:xml:ns:lost1");
        return Xml.children(root).stream().map(Element::getLocalName).toList();
    }

    /** A path that starts at any element of that name. */
    private static String at(String answer, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path.replaceFirst("\\w+", "//*[name()='$0']"), new InputSource(new StringReader(answer)));
    }
}
