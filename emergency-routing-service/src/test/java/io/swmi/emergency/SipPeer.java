package io.swmi.emergency;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Eventually;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A SIP peer on UDP that writes its messages as text, with one character for each octet. */
public final class SipPeer implements AutoCloseable {
    private final DatagramSocket socket;
    private final int server;
    private int source;

    /** A request or a response. */
    public record Sip(String text) {
        public int status() {
            return Integer.parseInt(text.substring(8, 11));
        }

        public String header(String name) {
            return text.lines()
                    .filter(line -> line.startsWith(name + ": "))
                    .map(line -> line.substring(name.length() + 2))
                    .findFirst()
                    .orElse("");
        }

        /** The user of a 302's first contact. */
        public String psap() {
            assertThat(status()).as(text).isEqualTo(302);
            return header("Contact").replaceAll("<sip:|@.*", "");
        }

        public String incident() {
            return header("Swmi-Route").replaceAll(".*;incident=|;reason.*", "");
        }
    }

    public SipPeer(int server) throws SocketException {
        this.server = server;
        socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** A From among the headers takes the place of the usual one. */
    public String request(String method, String uri, String body, String... headers) {
        String key = UUID.randomUUID().toString();
        List<String> lines = new ArrayList<>(List.of(
                method + " " + uri + " SIP/2.0",
                "Via: SIP/2.0/UDP 127.0.0.1:" + port() + ";branch=z9hG4bK" + key,
                "Max-Forwards: 70",
                "To: <" + uri + ">",
                "Call-ID: " + key,
                "CSeq: 1 " + method));
        if (Stream.of(headers).noneMatch(header -> header.startsWith("From:"))) {
            lines.add("From: <sip:+32470000001@ims.example;user=phone>;tag=1");
        }
        lines.addAll(List.of(headers));
        return String.join("\r\n", lines) + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    }

    public Sip invite(String uri, String body, String... headers) throws IOException {
        return exchange(request("INVITE", uri, body, headers));
    }

    public Sip exchange(String message) throws IOException {
        send(message, server);
        while (true) {
            Sip response = receive();
            if (response.status() >= 200 && message.contains(response.header("Call-ID"))) {
                return response;
            }
        }
    }

    public void send(String message) throws IOException {
        send(message, server);
    }

    /** Answers the request that came last. */
    public void respond(Sip request, String status) throws IOException {
        send(
                "SIP/2.0 " + status + "\r\n"
                        + request.text
                                .lines()
                                .filter(line -> line.matches("(Via|From|To|Call-ID|CSeq):.*"))
                                .map(line -> line.startsWith("To") ? line + ";tag=2" : line)
                                .collect(Collectors.joining("\r\n"))
                        + "\r\nContent-Length: 0\r\n\r\n",
                source);
    }

    public Sip receive() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[16_384], 16_384);
        socket.receive(packet);
        source = packet.getPort();
        return new Sip(new String(packet.getData(), 0, packet.getLength(), ISO_8859_1));
    }

    /** Each part is its headers, an empty line and its content. The boundary is {@code b}. */
    public static String multipart(String... parts) {
        return "--b\r\n" + String.join("\r\n--b\r\n", parts) + "\r\n--b--\r\n";
    }

    public static String pidfPart(String id, String locations) {
        return "Content-Type: application/pidf+xml\r\nContent-ID: <" + id + ">\r\n\r\n"
                + RunningService.pidf(locations);
    }

    @Override
    public void close() {
        socket.close();
    }

    private void send(String message, int port) throws IOException {
        socket.send(new DatagramPacket(
                message.getBytes(ISO_8859_1), message.length(), InetAddress.getLoopbackAddress(), port));
    }
}
