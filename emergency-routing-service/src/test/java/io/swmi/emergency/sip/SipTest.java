package io.swmi.emergency.sip;

import static io.swmi.emergency.RunningService.IN_THE_WEST;
import static io.swmi.emergency.RunningService.LTE_IN_THE_EAST;
import static io.swmi.emergency.RunningService.point;
import static io.swmi.emergency.SipPeer.multipart;
import static io.swmi.emergency.SipPeer.pidfPart;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.RunningService;
import io.swmi.emergency.SipPeer;
import io.swmi.emergency.SipPeer.Sip;
import io.swmi.testing.Eventually;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SipTest {
    private static final String SOS = "urn:service:sos";
    private static final String MULTIPART = "Content-Type: multipart/mixed; boundary=\"b\"";
    private static final String ANONYMOUS = "From: \"Anonymous\" <sip:anonymous@anonymous.invalid>;tag=1";

    private final RunningService service = RunningService.shared();
    private SipPeer core;

    @BeforeEach
    void connect() throws IOException {
        core = new SipPeer(service.sipPort());
    }

    @AfterEach
    void disconnect() {
        core.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SOS,
                "URN:Service:SOS.Fire",
                "tel:112",
                "tel:1-1-2;phone-context=+32",
                "sip:911@ims.example;user=phone",
                "sip:%3112;phone-context=ims.example@ims.example"
            })
    void anEmergencyCallIsRedirectedByItsCell(String uri) throws IOException {
        Sip answer = core.invite(uri, "", LTE_IN_THE_EAST);
        assertThat(answer.header("Contact"))
                .isEqualTo("<sip:east@psap.example>;q=1.0, <sip:national@psap.example>;q=0.9");
        assertThat(answer.header("Swmi-Route")).startsWith("east;basis=CELL;").contains("cell is in the area of east");
    }

    @Test
    void aLocalNumberGetsA380InItsOwnCountryOnly() throws IOException {
        Sip answer = core.invite("tel:101", "");
        assertThat(answer.status()).isEqualTo(380);
        assertThat(Stream.of("Contact", "Content-Type", "P-Asserted-Identity").map(answer::header))
                .containsExactly("<urn:service:sos.police>", "application/3gpp-ims+xml", "<sip:lrf.swmi.invalid>");
        String body = answer.text().split("\r\n\r\n")[1];
        assertThat(body)
                .hasSize(Integer.parseInt(answer.header("Content-Length")))
                .contains("<type>emergency</type>", "<action>emergency-registration</action>");
        assertThat(core.invite("tel:101", "", "P-Access-Network-Info: 3GPP-GERAN;cgi-3gpp=2620100010001")
                        .status())
                .isEqualTo(404);
        assertThat(core.invite("sip:91123456@ims.example", "").status()).isEqualTo(404);
        assertThat(core.invite("sip:ims.example", "").status()).isEqualTo(404);
    }

    @Test
    void anAnonymousCallerWithoutASimIsRouted() throws IOException {
        Sip answer = core.invite("tel:999", "", ANONYMOUS);
        assertThat(answer.psap()).isEqualTo("national");
        assertThat(service.awaitIncident(answer.incident()).at("/caller")).isEmpty();
        assertThat(core.invite("tel:999", "", ANONYMOUS, "P-Asserted-Identity: <tel:+32470000002>")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theUriOfTheAssertedIdentityAloneIsTheCaller() throws IOException {
        Sip answer = core.invite(
                SOS,
                "",
                "P-Asserted-Identity: \"Smith & <tel:1> \\\"Sons\" <tel:+32-470-000003>, <sip:other@ims.example>");
        assertThat(service.awaitIncident(answer.incident()).at("/caller")).isEqualTo("+32470000003");
    }

    @Test
    void theLocationInTheBodyIsUsedAndAUrlIsNeverFetched() throws IOException {
        try (ServerSocketChannel web = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
            web.configureBlocking(false);
            Sip answer = core.invite(
                    SOS,
                    multipart(
                            "Content-Type: application/octet-stream\r\n\r\n\0\u00FF\0--b",
                            pidfPart("other@ue", point("50.5 5.5")),
                            pidfPart("here@ue", point(IN_THE_WEST))),
                    "Geolocation: <http://127.0.0.1:" + web.socket().getLocalPort() + "/where>, <cid:here%40ue>",
                    MULTIPART,
                    LTE_IN_THE_EAST);
            assertThat(answer.psap()).isEqualTo("west");
            assertThat(service.awaitIncident(answer.incident()).at("/position/trusted"))
                    .isEqualTo("true");
            assertThat(web.accept()).isNull();
        }
    }

    @Test
    void aBodyOrHeaderThatCannotBeReadLeavesTheCell() throws IOException {
        String pidf = "Content-Type: application/pidf+xml";
        assertThat(core.invite(SOS, "<presence", pidf, LTE_IN_THE_EAST).psap()).isEqualTo("east");
        assertThat(core.invite(SOS, "--b\r\nrubbish", MULTIPART, LTE_IN_THE_EAST, "Contact: <<", "Date: soon")
                        .psap())
                .isEqualTo("east");
        String cut = core.request("INVITE", SOS, RunningService.pidf(point(IN_THE_WEST)), pidf, LTE_IN_THE_EAST);
        assertThat(core.exchange(cut.substring(0, cut.length() - 20)).psap()).isEqualTo("east");
        assertThat(core.exchange(cut.replace("CSeq: 1", "CSeq: 2")).psap()).isEqualTo("west");
    }

    @Test
    void overWlanThePositionTheAccessPointAndTheLastCellAreUsedButNotTrusted() throws IOException {
        service.api()
                .put("wlan-nodes/02:00:00:00:00:01", "{'latitude':50.5,'longitude':4.5}")
                .ok();
        String wlan = "P-Access-Network-Info: IEEE-802.11;i-wlan-node-id=02000000000";
        String lastCell = LTE_IN_THE_EAST.replace("P-Access", "Cellular");
        List<Sip> answers = List.of(
                core.invite(SOS, multipart(pidfPart("a", point("50.5 5.5"))), wlan + 1, MULTIPART),
                core.invite(SOS, "", wlan + 1, lastCell),
                core.invite(SOS, "", wlan + 2, lastCell));
        assertThat(answers).extracting(Sip::psap).containsExactly("east", "west", "east");
        assertThat(answers).allMatch(answer -> answer.header("Swmi-Route").contains(";untrusted;"));
    }

    @ParameterizedTest
    @CsvSource({
        "m=video 5006 RTP/AVP 99|a=sendonly, video",
        "m=video 0 RTP/AVP 99, speech",
        "m=video 5006 RTP/AVP 99|a=inactive, speech"
    })
    void videoIsReadFromTheSdp(String media, String psap) throws IOException {
        service.psap("speech", "'area':" + RunningService.square(40, 40));
        service.psap("video", "'area':" + RunningService.square(40, 40) + ",'capabilities':['VIDEO']");
        String sdp =
                "Content-Type: application/sdp\r\n\r\nv=0\r\nm=audio 5004 RTP/AVP 8\r\n" + media.replace("|", "\r\n");
        assertThat(core.invite(SOS, multipart(sdp, pidfPart("a", point("40.5 40.5"))), MULTIPART)
                        .psap())
                .isEqualTo(psap);
    }

    @Test
    void aRetransmissionGetsTheSameAnswerAndIsOneIncident() throws IOException {
        String invite = core.request("INVITE", SOS, "", "From: <tel:+32470000004>;tag=4");
        Sip first = core.exchange(invite);
        assertThat(core.exchange(invite)).isEqualTo(first);
        assertThat(core.exchange(invite.replace("INVITE", "CANCEL")).status()).isEqualTo(200);
        core.send(invite.replace("INVITE", "ACK"));
        core.send("not SIP\r\n\r\n");
        core.send(core.request("OPTIONS", "sip:lrf.example", ""));
        Sip next = core.receive();
        assertThat(next.header("CSeq") + " " + next.status() + " " + next.header("Allow"))
                .isEqualTo("1 OPTIONS 200 INVITE, ACK, CANCEL, OPTIONS");
        service.awaitIncident(core.invite(SOS, "").incident());
        assertThat(service.api().get("call-records?caller=%2B32470000004").each("incidentId"))
                .containsExactly(first.incident());
        assertThat(core.exchange(core.request("CANCEL", SOS, "")).status()).isEqualTo(481);
        assertThat(core.exchange(core.request("REGISTER", "sip:ims.example", ""))
                        .status())
                .isEqualTo(405);
    }

    @Test
    void overTcpMessagesMayComeJoinedAndSplit() throws IOException {
        String both = (core.request("INVITE", SOS, multipart(pidfPart("a", point(IN_THE_WEST))), MULTIPART)
                        + core.request("INVITE", "tel:112", "", LTE_IN_THE_EAST))
                .replace("/UDP", "/TCP");
        try (Socket socket = new Socket("127.0.0.1", service.sipPort())) {
            socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
            socket.setTcpNoDelay(true);
            for (String piece : both.split("(?<=\\G(?s).{100})")) {
                socket.getOutputStream().write(piece.getBytes(ISO_8859_1));
            }
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .filter(line -> line.startsWith("Contact"))
                            .limit(2)
                            .map(line -> line.substring(0, line.indexOf('@')))
                            .toList())
                    .containsExactly("Contact: <sip:west", "Contact: <sip:east");
        }
    }
}
