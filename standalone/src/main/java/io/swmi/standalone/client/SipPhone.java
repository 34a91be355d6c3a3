package io.swmi.standalone.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends emergency INVITEs over UDP as a mobile core would, and acknowledges their answers. One thread may send while another receives. */
public final class SipPhone implements AutoCloseable {
    private static final String SDP =
            "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=audio 49170 RTP/AVP 8\r\n";

    private static final String MULTIPART = "Content-Type: multipart/mixed;boundary=part";

    /** A final response. */
    public record Answer(String text) {
        public int status() {
            return Integer.parseInt(text, 8, 11, 10);
        }

        /** Empty if it has none of that name. */
        public String header(String name) {
            int start = text.indexOf("\r\n" + name + ": ");
            return start < 0 ? "" : text.substring(start + name.length() + 4, text.indexOf('\r', start + 2));
        }

        /** The number that its INVITE was sent with. */
        public int call() {
            String id = header("Call-ID");
            return Integer.parseInt(id, 0, id.indexOf('@'), 10);
        }
    }

    private final String name = UUID.randomUUID().toString();
    private final byte[] buffer = new byte[8192];
    private final DatagramSocket socket;
    private final String address;

    public SipPhone(InetSocketAddress server) {
        try {
            socket = new DatagramSocket(0, server.getAddress());
            socket.connect(server);
            socket.setReceiveBufferSize(4 << 20);
            socket.setSoTimeout(5000);
        } catch (SocketException e) {
            throw new Api.Unexpected("cannot open a socket for SIP: " + e);
        }
        address = "phone.invalid:" + socket.getLocalPort();
    }

    /**
     * Calls from an LTE cell of network 206-01.
     *
     * @param position the handset's own, as latitude and longitude with a space between
     */
    public void invite(int call, String uri, int area, int cell, @Nullable String position) {
        invite(call, "+" + (32_470_000_000L + call), uri, area, cell, position);
    }

    public void invite(int call, String number, String uri, int area, int cell, @Nullable String position) {
        if (position == null) {
            invite(call, number, uri, area, cell, "Content-Type: application/sdp", SDP);
        } else {
            invite(
                    call,
                    number,
                    uri,
                    area,
                    cell,
                    "Geolocation: <cid:data@phone.invalid>\r\n" + MULTIPART,
                    besideSdp("application/pidf+xml", pidf(position)));
        }
    }

    /** As a vehicle does after a crash (RFC 8147). */
    public void ecall(int call, String number, int area, byte[] msd) {
        invite(
                call,
                number,
                "urn:service:sos.ecall.automatic",
                area,
                1,
                "Call-Info: <cid:data@phone.invalid>;purpose=EmergencyCallData.eCall.MSD\r\n" + MULTIPART,
                besideSdp("application/EmergencyCallData.eCall.MSD", new String(msd, ISO_8859_1)));
    }

    /** The incident that the next answer names, which must be a redirection. */
    public String awaitIncident() {
        return receive()
                .filter(answer -> answer.status() == 302)
                .map(answer -> answer.header("Swmi-Route").replaceAll(".*;incident=|;reason.*", ""))
                .orElseThrow(() -> new Api.Unexpected("the SIP server did not redirect the call"));
    }

    /** Empty after five seconds of silence. */
    public Optional<Answer> receive() {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        try {
            socket.receive(packet);
        } catch (IOException silence) {
            return Optional.empty();
        }
        Answer answer = new Answer(new String(buffer, 0, packet.getLength(), UTF_8));
        String to = answer.header("To");
        send("ACK " + to.substring(to.indexOf('<') + 1, to.indexOf('>')) + " SIP/2.0\r\nVia: " + answer.header("Via")
                + "\r\nMax-Forwards: 70\r\nFrom: " + answer.header("From") + "\r\nTo: " + to + "\r\nCall-ID: "
                + answer.header("Call-ID") + "\r\nCSeq: 1 ACK\r\nContent-Length: 0\r\n\r\n");
        return Optional.of(answer);
    }

    @Override
    public void close() {
        socket.close();
    }

    /** The body has one character for each octet. */
    private void invite(int call, String number, String uri, int area, int cell, String headers, String body) {
        send("INVITE " + uri + " SIP/2.0\r\nVia: SIP/2.0/UDP " + address + ";rport;branch=z9hG4bK" + call + name
                + "\r\nMax-Forwards: 70\r\nFrom: <sip:" + number + "@ims.invalid;user=phone>;tag=1\r\nTo: <" + uri
                + ">\r\nCall-ID: " + call + "@" + name + "\r\nCSeq: 1 INVITE\r\nContact: <sip:" + address
                + ">\r\nP-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=20601"
                + HexFormat.of().toHexDigits(area, 4) + HexFormat.of().toHexDigits(cell, 7)
                + "\r\n" + headers + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body);
    }

    private static String besideSdp(String type, String content) {
        return "--part\r\nContent-Type: application/sdp\r\n\r\n" + SDP + "\r\n--part\r\nContent-Type: " + type
                + "\r\nContent-ID: <data@phone.invalid>\r\n\r\n" + content + "\r\n--part--\r\n";
    }

    private static String pidf(String position) {
        return "<presence xmlns='urn:ietf:params:xml:ns:pidf' entity='pres:phone.invalid'><tuple id='t'><status>"
                + "<geopriv xmlns='urn:ietf:params:xml:ns:pidf:geopriv10'><location-info>"
                + "<Circle xmlns='http://www.opengis.net/pidflo/1.0' srsName='urn:ogc:def:crs:EPSG::4326'>"
                + "<pos xmlns='http://www.opengis.net/gml'>" + position + "</pos>"
                + "<radius uom='urn:ogc:def:uom:EPSG::9001'>25</radius></Circle>"
                + "</location-info><usage-rules/></geopriv></status></tuple></presence>";
    }

    private void send(String message) {
        byte[] bytes = message.getBytes(ISO_8859_1);
        try {
            socket.send(new DatagramPacket(bytes, bytes.length));
        } catch (IOException e) {
            throw new Api.Unexpected("cannot send to the SIP server: " + e);
        }
    }
}
