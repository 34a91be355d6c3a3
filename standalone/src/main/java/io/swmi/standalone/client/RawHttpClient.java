package io.swmi.standalone.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A minimal HTTP/1.1 client for one thread, which posts over one connection and reads only the status. The JDK's client
 * would use more CPU than the server under test.
 */
public final class RawHttpClient implements AutoCloseable {
    private static final Pattern LENGTH = Pattern.compile("\r\ncontent-length: (\\d+)");

    private final URI base;
    private final String token;
    private final byte[] buffer = new byte[16 << 10];
    private @Nullable Socket socket;

    RawHttpClient(URI base, String token) {
        this.base = base;
        this.token = token;
    }

    /** The status, or 0 if the connection failed. The body is ASCII. */
    public int post(String path, String type, String body) {
        try {
            if (socket == null) {
                socket = new Socket(base.getHost(), base.getPort());
                socket.setTcpNoDelay(true);
                socket.setSoTimeout((int) Api.TIMEOUT.toMillis());
            }
            socket.getOutputStream()
                    .write(("POST " + path + " HTTP/1.1\r\nHost: " + base.getAuthority()
                                    + (path.startsWith("/api/") ? "\r\nAuthorization: Bearer " + token : "")
                                    + "\r\nContent-Type: " + type + "\r\nContent-Length: " + body.length() + "\r\n\r\n"
                                    + body)
                            .getBytes(UTF_8));
            String answer = "";
            while (!isWhole(answer)) {
                int count = socket.getInputStream().read(buffer);
                if (count < 0) {
                    throw new IOException("closed");
                }
                answer += new String(buffer, 0, count, ISO_8859_1).toLowerCase(Locale.ROOT);
            }
            if (answer.contains("\r\nconnection: close")) {
                close();
            }
            return Integer.parseInt(answer, 9, 12, 10);
        } catch (IOException e) {
            close();
            return 0;
        }
    }

    @Override
    public void close() {
        Socket closing = socket;
        socket = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isWhole(String answer) {
        int head = answer.indexOf("\r\n\r\n");
        Matcher length = LENGTH.matcher(answer);
        return head >= 0
                && (length.find()
                        ? answer.length() >= head + 4 + Integer.parseInt(length.group(1))
                        : answer.endsWith("\r\n0\r\n\r\n"));
    }
}
