package io.swmi.common.platform.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swmi.testing.Eventually;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;

/** An HTTP client that sends exactly what it is given, and reads only when it is asked to. */
final class RawClient implements AutoCloseable {
    private final Socket socket = new Socket();

    RawClient(int port) {
        try {
            socket.setReceiveBufferSize(4096);
            socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    RawClient head(String route, String... headers) {
        return send(route + " HTTP/1.1\r\nHost: localhost\r\n"
                + (headers.length == 0 ? "" : String.join("\r\n", headers) + "\r\n") + "\r\n");
    }

    RawClient send(String text) {
        try {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the server still takes input. */
    boolean trySend(String text) {
        try {
            send(text);
            return true;
        } catch (UncheckedIOException closed) {
            return false;
        }
    }

    /** The first 12 characters of the next status line. */
    String status() throws IOException {
        return new String(socket.getInputStream().readNBytes(12), ISO_8859_1);
    }

    /** All that the server sends until it ends the connection. */
    String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
