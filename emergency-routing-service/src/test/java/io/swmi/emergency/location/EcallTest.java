package io.swmi.emergency.location;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.Phone;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.SipPeer;
import io.swmi.emergency.Vehicle;
import io.swmi.testing.Http;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** At longitude 100 a local PSAP with a modem lies within a regional one with NG-eCall. At 102 there is one with a modem only. */
class EcallTest {
    private static final String AUTOMATIC = "urn:service:sos.ecall.automatic";

    private final RunningService service = RunningService.shared();
    private final Phone car = Phone.belgian();

    @BeforeAll
    static void provision() {
        RunningService service = RunningService.shared();
        String ecall = "'services':['urn:service:sos.ecall'],'area':";
        service.psap("car-a-modem", ecall + RunningService.square(100, 20) + ",'capabilities':['IN_BAND_ECALL']");
        service.psap("car-b-ng", "'area':" + RunningService.square(100, 20) + ",'capabilities':['NG_ECALL']");
        service.psap("car-c-speech", ecall + RunningService.square(102, 20));
        service.psap("car-d-modem", "'area':" + RunningService.square(102, 20) + ",'capabilities':['IN_BAND_ECALL']");
    }

    @Test
    void anMsdWithZeroOctetsInAMultipartBodyIsDecodedWholeAndRoutesTheCall() {
        byte[] msd = new Vehicle().at(20.5, 100.5).extended().encode();
        assertThat(msd).contains(0);
        SipPeer.Sip answer = call(AUTOMATIC, msd);
        assertThat(answer.header("Swmi-Route")).startsWith("car-b-ng;basis=LOCATION;ecall=NG_ECALL;");
        Http.Reply incident = service.awaitIncident(answer.incident());
        assertThat(Stream.of(
                                "/caller",
                                "/position/source",
                                "/position/longitude",
                                "/msd/numberOfOccupants",
                                "/test",
                                "/positionInAreaOf",
                                "/reports/0/raw")
                        .map(incident::at))
                .containsExactly(
                        car.number(),
                        "ECALL",
                        "100.5",
                        "3",
                        "false",
                        "",
                        HexFormat.of().withUpperCase().formatHex(msd));

        assertThat(car.msd(new Vehicle().message(2).at(20.5, 102.5).encode())
                        .ok()
                        .at("/incidentId"))
                .isEqualTo(answer.incident());
        assertThat(Stream.of("/psap", "/msd/messageIdentifier", "/position/longitude", "/positionInAreaOf")
                        .map(car.incident()::at))
                .containsExactly("car-b-ng", "2", "102.5", "car-d-modem");
    }

    @Test
    void withoutNgEcallItGoesToAModemAndIsMarkedSo() {
        assertThat(call("tel:112", new Vehicle().at(20.5, 102.5).encode()).header("Swmi-Route"))
                .startsWith("car-d-modem;basis=LOCATION;ecall=IN_BAND;")
                .contains(AUTOMATIC, "in-band modem");
        assertThat(call(AUTOMATIC, new Vehicle().untrusted().encode()).header("Swmi-Route"))
                .startsWith("west;basis=LOCATION;untrusted;ecall=VOICE_ONLY;");
        String there = "'location':{'latitude':20.5,'longitude':100.5},";
        assertThat(service.route(there + "'categoryBits':32").at("/psap"))
                .as("circuit-switched")
                .isEqualTo("car-a-modem");
        assertThat(service.route(there + "'service':'" + AUTOMATIC + "'").at("/ecall"))
                .isEqualTo("NG_ECALL");
    }

    @Test
    void anUnavailablePsapIsPassedOverAndADefaultThatTakesTheDataIsLast() {
        service.api().post("psaps/car-b-ng/availability", "{'available':false}").ok();
        assertThat(call(AUTOMATIC, new Vehicle().at(20.5, 100.5).encode()).psap())
                .isEqualTo("car-a-modem");
        service.api().post("psaps/car-b-ng/availability", "{'available':true}").ok();
        service.psap("car-national", "'default':true,'services':['urn:service:sos.ecall'],'capabilities':['NG_ECALL']");
        String route = call(AUTOMATIC, new Vehicle().encode()).header("Swmi-Route");
        String inPlace = call(AUTOMATIC, new Vehicle().at(20.5, 102.5).encode()).psap();
        service.api().delete("psaps/car-national").expect(204);
        assertThat(route)
                .startsWith("car-national;basis=DEFAULT;ecall=NG_ECALL;")
                .contains("no PSAP of the caller's place takes");
        assertThat(inPlace).isEqualTo("car-d-modem");
    }

    @Test
    void anMsdThatCannotBeDecodedIsKeptRawAndTheCallGoesOn() {
        SipPeer.Sip answer = call(AUTOMATIC, new byte[] {3, 36, 0, 1});
        assertThat(answer.psap()).isEqualTo("east");
        service.awaitIncident(answer.incident());
        assertThat(car.msd(new byte[] {1, 2})
                        .problem(400, "version 1 is not supported")
                        .at("/reason"))
                .isEqualTo("UNSUPPORTED_VERSION");
        assertThat(car.incident().json().findValuesAsString("raw")).containsExactly("03240001", "0102");
        assertThat(car.incident().at("/reports/0/faults/0")).contains("truncated");
        car.msd(new byte[0]).problem(400, "truncated");
        car.msd(new byte[1025]).problem(413, "140 octets");
    }

    @Test
    void anMsdWithoutANumberIsJoinedByItsVinAndADryRunStoresNothing() {
        Vehicle van = new Vehicle().vin("WZZ9876543210ABCX");
        assertThat(service.upload("ecall/msd?dryRun=true", "application/octet-stream", van.encode())
                        .ok()
                        .at("/incidentId"))
                .isEmpty();
        String id = service.upload("ecall/msd", "application/octet-stream", van.encode())
                .ok()
                .at("/incidentId");
        String encoded =
                "Content-Type: application/EmergencyCallData.eCall.MSD\r\nContent-Transfer-Encoding: base64\r\n\r\n"
                        + Base64.getEncoder().encodeToString(van.message(2).encode());
        SipPeer.Sip answer =
                car.invite(AUTOMATIC, SipPeer.multipart(encoded), "Content-Type: multipart/mixed;boundary=b");
        assertThat(Stream.of("/id", "/caller", "/revision", "/msd/messageIdentifier")
                        .map(service.awaitIncident(answer.incident())::at))
                .containsExactly(id, car.number(), "2", "2");
    }

    @Test
    void aTestCallIsMarkedAndReachesOnlyATestCentre() {
        byte[] msd = new Vehicle().test().encode();
        assertThat(call("urn:service:test.sos.ecall", msd).text()).startsWith("SIP/2.0 404 No Test Centre");
        eventually(() ->
                assertThat(Stream.of("/test", "/psap").map(car.incident()::at)).containsExactly("true", ""));
        assertThat(call(AUTOMATIC, msd).header("Swmi-Route"))
                .as("never refused")
                .startsWith("west;")
                .contains(";test;");

        service.psap("car-lab", "'capabilities':['TEST_ECALL','NG_ECALL'],'overflow':'west'");
        List<SipPeer.Sip> answers =
                List.of(call("URN:service:TEST.sos.ecall", new Vehicle().encode()), call(AUTOMATIC, msd));
        String real = call(AUTOMATIC, new Vehicle().encode()).psap();
        service.api().delete("psaps/car-lab").expect(204);
        assertThat(answers)
                .extracting(answer -> answer.header("Contact"))
                .containsOnly("<sip:car-lab@psap.example>;q=1.0");
        assertThat(real).isEqualTo("west");
    }

    private SipPeer.Sip call(String uri, byte[] msd) {
        String part = "Content-Type: application/EmergencyCallData.eCall.MSD\r\nContent-ID: <m@car.example>\r\n"
                + "Content-Disposition: by-reference;handling=optional\r\n\r\n" + new String(msd, ISO_8859_1);
        return car.invite(
                uri,
                SipPeer.multipart("Content-Type: application/sdp\r\n\r\nv=0\r\n", part),
                "Call-Info: <cid:m@car.example>;purpose=EmergencyCallData.eCall.MSD",
                "Content-Type: multipart/mixed;boundary=b");
    }
}
