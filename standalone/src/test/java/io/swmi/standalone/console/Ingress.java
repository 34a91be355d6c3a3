package io.swmi.standalone.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swmi.standalone.services.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One port for all services, which it tells apart by the host's name as the chart's Ingress does. A service can be cut off. */
final class Ingress implements AutoCloseable {
    static final String HOST = "swmi.test";

    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Map<Socket, Service> clients = new ConcurrentHashMap<>();
    private final Set<Service> cut = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Ingress(int firstPort) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = entrance.accept();
                threads.submit(() -> serve(client, firstPort));
            }
        });
    }

    String address() {
        return "http://" + HOST + ":" + entrance.getLocalPort();
    }

    void cut(Service service) throws IOException {
        cut.add(service);
        for (Map.Entry<Socket, Service> client : clients.entrySet()) {
            if (client.getValue() == service) {
                client.getKey().close();
            }
        }
    }

    void mend() {
        cut.clear();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        for (Service service : Service.values()) {
            cut(service);
        }
        threads.shutdown();
    }

    private long serve(Socket client, int firstPort) throws IOException {
        try (client) {
            byte[] start = new byte[8192];
            int length = client.getInputStream().read(start);
            Matcher host = Pattern.compile("Host: (\\w+)\\." + HOST).matcher(new String(start, ISO_8859_1));
            Service service = host.find() ? Service.parse(host.group(1)) : Service.CALL_CONTROL;
            clients.put(client, service);
            if (length < 0 || cut.contains(service)) {
                return 0;
            }
            try (Socket upstream = new Socket(InetAddress.getLoopbackAddress(), service.port(firstPort))) {
                upstream.getOutputStream().write(start, 0, length);
                threads.submit(() -> {
                    try (client) {
                        return upstream.getInputStream().transferTo(client.getOutputStream());
                    }
                });
                return client.getInputStream().transferTo(upstream.getOutputStream());
            }
        }
    }
}
