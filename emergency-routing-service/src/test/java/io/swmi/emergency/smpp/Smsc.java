package io.swmi.emergency.smpp;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Eventually;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** An SMSC on loopback that speaks SMPP 3.4 octet by octet, and so shares no fault with the library under test. */
public final class Smsc implements AutoCloseable {
    static final int BIND_TRANSCEIVER = 0x09;
    static final int SUBMIT_SM = 0x04;
    static final int ENQUIRE_LINK = 0x15;
    private static final int RESPONSE = 0x80000000;
    private static final int WRONG_PASSWORD = 0x0E;

    /** What the client has asked, with one character for each octet of the body. */
    record Request(int command, String body) {}

    private final ServerSocket server;
    private final AtomicInteger sequence = new AtomicInteger();
    private final Map<Integer, CompletableFuture<Integer>> statuses = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger bindsToRefuse = new AtomicInteger();
    private volatile boolean deaf;
    private volatile Socket link;

    public Smsc() {
        try {
            server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread thread = new Thread(this::serve, "smsc");
        thread.setDaemon(true);
        thread.start();
    }

    public String[] settings(String... more) {
        return Stream.concat(
                        Stream.of(more),
                        Stream.of(
                                "--swmi.smpp.host=127.0.0.1",
                                "--swmi.smpp.port=" + server.getLocalPort(),
                                "--swmi.smpp.system-id=swmi",
                                "--swmi.smpp.password=pass",
                                "--swmi.smpp.enquire-link=200ms",
                                "--swmi.smpp.timeout=2s",
                                "--swmi.smpp.reconnect=50ms"))
                .toArray(String[]::new);
    }

    /** Returns the status of the answer. The sender's number is international. */
    public int deliver(String from, String to, int esmClass, int coding, byte[] shortMessage, String parametersHex) {
        return ask(
                0x05,
                addresses(from, to) + (char) esmClass + "\0".repeat(6) + (char) coding + "\0"
                        + (char) shortMessage.length + new String(shortMessage, ISO_8859_1) + octets(parametersHex));
    }

    int data(String from, String parametersHex) {
        return ask(0x103, addresses(from, "112") + "\0\0\4" + octets(parametersHex));
    }

    List<Request> requests(int command) {
        return requests.stream().filter(request -> request.command == command).toList();
    }

    void cutAndRefuse(int binds) throws IOException {
        bindsToRefuse.set(binds);
        link.close();
    }

    /** Until the next bind. */
    void stopAnswering() {
        deaf = true;
    }

    void announce(int length) throws IOException {
        link.getOutputStream()
                .write(ByteBuffer.allocate(16).putInt(length).putInt(5).array());
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private int ask(int command, String body) {
        eventually(() -> assertThat(link).isNotNull());
        int number = sequence.incrementAndGet();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        statuses.put(number, status);
        write(link, command, 0, number, body);
        return status.orTimeout(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                DataInputStream in = new DataInputStream(socket.getInputStream());
                while (true) {
                    int length = in.readInt();
                    handle(
                            socket,
                            in.readInt(),
                            in.readInt(),
                            in.readInt(),
                            new String(in.readNBytes(length - 16), ISO_8859_1));
                }
            } catch (IOException | UncheckedIOException closed) {
                link = null;
            }
        }
    }

    private void handle(Socket socket, int command, int status, int number, String body) {
        if ((command & RESPONSE) != 0) {
            statuses.remove(number).complete(status);
            return;
        }
        if (command == BIND_TRANSCEIVER) {
            deaf = false;
            boolean refused = bindsToRefuse.getAndDecrement() > 0;
            write(socket, RESPONSE | command, refused ? WRONG_PASSWORD : 0, number, refused ? "" : "smsc\0");
            link = refused ? null : socket;
        } else if (!deaf) {
            write(socket, RESPONSE | command, 0, number, command == SUBMIT_SM ? "1\0" : "");
        }
        requests.add(new Request(command, body));
    }

    private synchronized void write(Socket socket, int command, int status, int number, String body) {
        try {
            socket.getOutputStream()
                    .write(ByteBuffer.allocate(16 + body.length())
                            .putInt(16 + body.length())
                            .putInt(command)
                            .putInt(status)
                            .putInt(number)
                            .put(body.getBytes(ISO_8859_1))
                            .array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String addresses(String from, String to) {
        return "\0\1\1" + from.substring(1) + "\0\0\1" + to + "\0";
    }

    private static String octets(String hex) {
        return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    }
}
