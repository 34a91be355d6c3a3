package io.swmi.standalone.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A TCP path to one server on loopback, which can lose the answers and then break. */
final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile List<String> lastWords;

    Cable(int serverPort) throws IOException {
        inBackground(() -> {
            while (!entrance.isClosed()) {
                try {
                    join(entrance.accept(), serverPort);
                } catch (IOException closed) {
                    sockets.removeIf(Socket::isClosed);
                }
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    /** The next request that holds these words reaches the server, and its connection breaks in place of the answer. */
    void loseTheAnswerTo(String... words) {
        lastWords = List.of(words);
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void join(Socket client, int serverPort) throws IOException {
        Socket server;
        try {
            server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
        } catch (IOException serverIsDown) {
            client.close();
            return;
        }
        AtomicBoolean doomed = new AtomicBoolean();
        carry(client, server, request -> {
            List<String> words = lastWords;
            if (words != null && words.stream().allMatch(request::contains)) {
                lastWords = null;
                doomed.set(true);
            }
            return true;
        });
        carry(server, client, answer -> !doomed.get());
    }

    private void carry(Socket from, Socket to, Predicate<String> passes) throws IOException {
        sockets.add(from);
        from.setTcpNoDelay(true);
        inBackground(() -> {
            byte[] buffer = new byte[65_536];
            try (from;
                    to) {
                for (int length = from.getInputStream().read(buffer);
                        length >= 0 && passes.test(new String(buffer, 0, length, ISO_8859_1));
                        length = from.getInputStream().read(buffer)) {
                    to.getOutputStream().write(buffer, 0, length);
                }
            } catch (IOException broken) {
                sockets.remove(from);
            }
        });
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "cable");
        thread.setDaemon(true);
        thread.start();
    }
}
