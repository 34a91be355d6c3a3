package io.swmi.callcontrol.access.brew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Tsi;
import io.swmi.testing.Eventually;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.springframework.util.DigestUtils;

/** A station on real sockets, with HTTP as plain as theirs. It shares no code with the server. */
final class BrewProbe implements AutoCloseable {
    static final String PASSWORD = "a, \"b\"";

    final String upgrade;
    private final Socket socket;
    private final DataInputStream in;

    BrewProbe(int port, String path) throws IOException {
        socket = open(
                port,
                path,
                "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
                        + "Sec-WebSocket-Key: c3dtaXN3bWlzd21pc3dtaQ==\r\nSec-WebSocket-Protocol: brew\r\n");
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readUnsignedByte());
        }
        upgrade = head.toString();
    }

    /** With one read, as BlueStation does. */
    static String discover(int port, String headers) throws IOException {
        try (Socket once = open(port, "/brew/", headers)) {
            byte[] reply = new byte[4096];
            return new String(reply, 0, once.getInputStream().read(reply), UTF_8);
        }
    }

    static String proof(int port, long user, String password) throws IOException {
        return proof(discover(port, "").replaceAll("(?s).*nonce=\"([^\"]*)\".*", "$1"), user, password);
    }

    static String proof(String nonce, long user, String password) {
        String response =
                md5(md5(user + ":swmi:" + password) + ":" + nonce + ":00000001:c0ffee00:auth:" + md5("GET:/brew/"));
        return "Authorization: Digest username=\"%d\", realm=\"swmi\", nonce=\"%s\", uri=\"/brew/\", qop=auth, nc=00000001, cnonce=\"c0ffee00\", response=\"%s\"\r\n"
                .formatted(user, nonce, response);
    }

    static String pathIn(String reply) {
        assertThat(reply).startsWith("HTTP/1.1 200");
        return reply.substring(reply.indexOf("\r\n\r\n") + 4);
    }

    static String word(String tsi) {
        return "%08x".formatted(Integer.reverseBytes(Tsi.of(tsi).ssi()));
    }

    void send(String hex) throws IOException {
        send(0x82, Samples.bytes(hex));
    }

    void send(int kind, byte[] payload) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(8 + payload.length)
                .put((byte) kind)
                .put((byte) (0x80 | Math.min(payload.length, 126)));
        if (payload.length >= 126) {
            frame.putShort((short) payload.length);
        }
        socket.getOutputStream().write(frame.putInt(0).put(payload).array(), 0, frame.position());
    }

    /** The next binary message that starts so, in hexadecimal. */
    String await(String start) throws IOException {
        String message;
        do {
            message = HexFormat.of().formatHex(next(0x82));
        } while (!message.startsWith(start));
        return message;
    }

    /** The next frame of that kind. */
    byte[] next(int wanted) throws IOException {
        while (true) {
            int kind = in.readUnsignedByte();
            int length = in.readUnsignedByte();
            byte[] payload = in.readNBytes(length == 126 ? in.readUnsignedShort() : length);
            if (kind == wanted) {
                return payload;
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private static Socket open(int port, String path, String headers) throws IOException {
        Socket socket = new Socket("127.0.0.1", port);
        socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
        socket.getOutputStream()
                .write(("GET " + path + " HTTP/1.1\r\nHost: swmi\r\nUser-Agent: probe\r\n" + headers + "\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    private static String md5(String text) {
        return DigestUtils.md5DigestAsHex(text.getBytes(UTF_8));
    }
}
