package io.swmi.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.callcontrol.access.brew.BrewCodec;
import io.swmi.callcontrol.access.brew.BrewMessage;
import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.access.brew.Digest;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLSocketFactory;

/**
 * A Brew client that acts as a base station; its reader thread calls the listener. It does its own WebSocket framing,
 * since the JDK's client would use more CPU than the SwMI under test.
 */
public final class BrewStation implements AutoCloseable {
    private static final int BINARY = 0x82;
    private static final int PING = 0x89;
    private static final int PONG = 0x8A;
    private static final int MASKED = 0x80;
    private static final int TWO_BYTES_FOLLOW = 126;

    private final InetSocketAddress server;
    private final boolean tls;
    private final Socket socket;

    BrewStation(InetSocketAddress server, boolean tls, long user, String password, Consumer<BrewMessage> listener) {
        this.server = server;
        this.tls = tls;
        try {
            String login = "Authorization: " + Digest.of(discover("")).answer(user, password) + "\r\n";
            String reply = discover(login);
            socket = request(
                    reply.substring(reply.lastIndexOf('\n') + 1),
                    "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n");
            DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0) {
                head.append((char) in.readUnsignedByte());
            }
            if (!head.toString().startsWith("HTTP/1.1 101")) {
                throw new Api.Unexpected("the Brew login was answered with " + reply + " and " + head);
            }
            Thread reader = new Thread(() -> read(in, listener), "brew-" + user);
            reader.setDaemon(true);
            reader.start();
        } catch (IOException e) {
            throw new Api.Unexpected("the Brew login failed: " + e);
        }
    }

    public void send(BrewMessage message) {
        write(BINARY, BrewCodec.write(message));
    }

    public void register(long radio, List<Long> groups) {
        send(new Subscriber(Change.REGISTER, radio, 0, 0, List.of()));
        send(new Subscriber(Change.AFFILIATE, radio, 0, 0, groups));
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String discover(String headers) throws IOException {
        try (Socket once = request(Digest.PATH, "Connection: close\r\n" + headers)) {
            return new String(once.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private Socket request(String path, String headers) throws IOException {
        Socket opened = tls
                ? SSLSocketFactory.getDefault().createSocket(server.getHostString(), server.getPort())
                : new Socket(server.getAddress(), server.getPort());
        opened.setTcpNoDelay(true);
        opened.setSoTimeout((int) Api.TIMEOUT.toMillis());
        opened.getOutputStream()
                .write(("GET " + path + " HTTP/1.1\r\nHost: swmi\r\nUser-Agent: swmi\r\n" + headers + "\r\n")
                        .getBytes(UTF_8));
        return opened;
    }

    private void read(DataInputStream in, Consumer<BrewMessage> listener) {
        try {
            while (true) {
                int kind = in.readUnsignedByte();
                int length = in.readUnsignedByte();
                byte[] payload = in.readNBytes(length == TWO_BYTES_FOLLOW ? in.readUnsignedShort() : length);
                if (kind == BINARY) {
                    listener.accept(BrewCodec.read(ByteBuffer.wrap(payload)));
                } else if (kind == PING) {
                    write(PONG, payload);
                }
            }
        } catch (IOException ended) {
            close();
        }
    }

    /** Writes one frame, masked with zeros so that the payload is unchanged. */
    private synchronized void write(int kind, byte[] payload) {
        ByteBuffer frame = ByteBuffer.allocate(Long.BYTES + payload.length)
                .put((byte) kind)
                .put((byte) (MASKED | Math.min(payload.length, TWO_BYTES_FOLLOW)));
        if (payload.length >= TWO_BYTES_FOLLOW) {
            frame.putShort((short) payload.length);
        }
        frame.putInt(0).put(payload);
        try {
            socket.getOutputStream().write(frame.array(), 0, frame.position());
        } catch (IOException e) {
            throw new Api.Unexpected("the Brew link is lost: " + e);
        }
    }
}
