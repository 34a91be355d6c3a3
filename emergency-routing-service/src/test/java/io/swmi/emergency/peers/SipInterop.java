package io.swmi.emergency.peers;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.embedded.Ports;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.SipPeer;
import io.swmi.emergency.SipPeer.Sip;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SIPp, and Kamailio with the configuration of the docs, on loopback. */
class SipInterop {
    private final RunningService service = RunningService.shared();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"u1", "t1", "tn"})
    void sippIsRedirected(String transport) throws Exception {
        Process sipp = start(
                "sipp",
                "127.0.0.1:" + service.sipPort(),
                "-sf",
                Path.of("src/test/resources/sipp-emergency.xml")
                        .toAbsolutePath()
                        .toString(),
                "-t",
                transport,
                "-i",
                "127.0.0.1",
                "-p",
                "" + Ports.freeRange(1),
                "-ci",
                "127.0.0.1",
                "-m",
                "100",
                "-r",
                "200",
                "-l",
                "50",
                "-max_socket",
                "200",
                "-key",
                "caller",
                "sipp-" + transport,
                "-nostdin",
                "-timeout",
                "50s",
                "-timeout_error");
        try {
            assertThat(sipp.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(sipp.exitValue())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            sipp.destroy();
        }
        eventually(() -> assertThat(service.api()
                        .get("incidents?limit=1000&caller=sipp-" + transport)
                        .each("psap"))
                .hasSize(100)
                .containsOnly("east"));
    }

    @Test
    void kamailioAsksOverLostAndOverSipAndReachesThePsap() throws Exception {
        int port = Ports.freeRange(1);
        Process kamailio = kamailio(port);
        try (SipPeer phone = new SipPeer(port);
                SipPeer psaps = new SipPeer(port)) {
            // Kamailio goes where it is told, so every PSAP that it could be given is on loopback.
            String psap = "{'name':'Zoë & <co>','uri':'sip:%s@127.0.0.1:" + psaps.port() + "',%s}";
            service.api()
                    .put("psaps/national", psap, "national", "'default':true")
                    .ok();
            service.api()
                    .put(
                            "psaps/k",
                            psap,
                            "k",
                            "'area':" + RunningService.square(100, 10) + ",'civic':[{'country':'TH'}]")
                    .ok();
            service.api()
                    .put("mobile-cells/206-01-7-3", "{'latitude':10.5,'longitude':100.5}")
                    .ok();
            eventually(() -> assertThat(answers(
                            port, phone.request("OPTIONS", "sip:127.0.0.1", "").replace(";branch", ";rport;branch")))
                    .isTrue());
            String cell = "P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=2060100070000003";
            double answers = service.api().metric("swmi_lost_answers_total");
            double errors = service.api().metric("swmi_lost_errors_total{error=\"location_invalid\"");

            call(phone, psaps, located(phone, "urn:service:sos", RunningService.point("10.5 100.5")), "k");
            call(
                    phone,
                    psaps,
                    located(
                            phone,
                            "urn:service:sos.fire",
                            "<civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'><country>TH</country></civicAddress>"),
                    "k");
            call(phone, psaps, located(phone, "urn:service:sos", RunningService.point("-40.5 100.5")), "national");
            assertThat(service.api().metric("swmi_lost_answers_total")).isEqualTo(answers + 3);

            call(
                    phone,
                    psaps,
                    located(phone, "urn:service:sos", RunningService.point("95 100.5"), cell),
                    "k",
                    "national");
            assertThat(service.api().metric("swmi_lost_errors_total{error=\"location_invalid\""))
                    .isEqualTo(errors + 1);
            call(phone, psaps, phone.request("INVITE", "tel:112", "", cell), "k", "national");
            assertThat(phone.invite("tel:101", "", cell).text())
                    .startsWith("SIP/2.0 380")
                    .contains("<type>emergency</type>");
            assertThat(kamailio.isAlive()).isTrue();
        } catch (IOException | RuntimeException | AssertionError e) {
            throw new AssertionError(Files.readString(folder.resolve("log")), e);
        } finally {
            kamailio.destroy();
            kamailio.waitFor(10, TimeUnit.SECONDS);
            service.provision();
        }
    }

    private static boolean answers(int port, String request) {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.setSoTimeout(200);
            socket.send(new DatagramPacket(
                    request.getBytes(UTF_8), request.length(), InetAddress.getLoopbackAddress(), port));
            socket.receive(new DatagramPacket(new byte[1], 1));
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** The PSAPs must be rung in this order. All but the last are busy. */
    private static void call(SipPeer phone, SipPeer psaps, String invite, String... line) throws IOException {
        phone.send(invite);
        Set<String> seen = new HashSet<>();
        while (seen.size() < line.length) {
            Sip request = psaps.receive();
            if (request.text().startsWith("INVITE")
                    && invite.contains(request.header("Call-ID"))
                    && seen.add(request.header("Via"))) {
                assertThat(request.text()).startsWith("INVITE sip:" + line[seen.size() - 1] + "@");
                psaps.respond(request, seen.size() < line.length ? "486 Busy Here" : "200 OK");
            }
        }
        Sip answer;
        do {
            answer = phone.receive();
        } while (answer.status() < 200);
        assertThat(answer.status()).isEqualTo(200);
    }

    private static String located(SipPeer phone, String urn, String location, String... more) {
        return phone.request(
                "INVITE",
                urn,
                SipPeer.multipart(SipPeer.pidfPart("here@ue.example", location)),
                Stream.concat(
                                Stream.of(more),
                                Stream.of(
                                        "Geolocation: <cid:here@ue.example>",
                                        "Content-Type: multipart/mixed;boundary=b"))
                        .toArray(String[]::new));
    }

    private Process kamailio(int port) throws IOException {
        return start(
                "kamailio",
                "-DD",
                "-E",
                "-f",
                Path.of("../docs/kamailio.cfg").toAbsolutePath().toString(),
                "-Y",
                folder.toString(),
                "-A",
                "LISTEN=udp:127.0.0.1:" + port,
                "-A",
                "SWMI_LOST=\"swmi=>http://127.0.0.1:" + service.api().port() + "/lost\"",
                "-A",
                "SWMI_SIP=\"sip:127.0.0.1:" + service.sipPort() + "\"");
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
