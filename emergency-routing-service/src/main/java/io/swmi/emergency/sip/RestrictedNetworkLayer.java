package io.swmi.emergency.sip;

import static java.util.Objects.requireNonNull;

import gov.nist.core.net.NetworkLayer;
import gov.nist.javax.sip.SipStackImpl;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Counters;
import io.swmi.emergency.routing.TrustedSources;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * The SIP stack's sockets, called on its threads. They accept only trusted sources, bound the stack's otherwise unlimited
 * queue, and open no outgoing connection.
 */
final class RestrictedNetworkLayer implements NetworkLayer {
    private static final int DATAGRAMS_WAITING_MAX = 2048;
    private static final int CONNECTIONS_MAX = 256;

    private enum Drop {
        UNTRUSTED,
        OVERLOAD
    }

    private final TrustedSources trusted;
    private final Counters<Drop> drops;
    private final Semaphore queueSlots = new Semaphore(DATAGRAMS_WAITING_MAX);
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private volatile @Nullable DatagramSocket udp;

    RestrictedNetworkLayer(TrustedSources trusted, MeterRegistry meters) {
        this.trusted = trusted;
        drops = new Counters<>(
                meters,
                "swmi.sip.dropped",
                "Datagrams and connections that got no answer",
                "cause",
                List.of(Drop.values()));
    }

    /** To be called when the stack takes a datagram from its queue. */
    void onDequeued() {
        queueSlots.release();
    }

    void send(byte[] message, InetAddress address, int port) throws IOException {
        requireNonNull(udp).send(new DatagramPacket(message, message.length, address, port));
    }

    @Override
    public DatagramSocket createDatagramSocket(int port, InetAddress address) throws SocketException {
        DatagramSocket socket = new DatagramSocket(port, address) {
            @Override
            public void receive(DatagramPacket packet) throws IOException {
                do {
                    packet.setLength(packet.getData().length);
                    super.receive(packet);
                } while (!admit(packet.getAddress(), queueSlots::tryAcquire));
                // The stack would queue the whole buffer.
                packet.setData(Arrays.copyOf(packet.getData(), packet.getLength()));
            }
        };
        udp = socket;
        return socket;
    }

    @Override
    public ServerSocket createServerSocket(int port, int backlog, InetAddress address) throws IOException {
        return new ServerSocket(port, backlog, address) {
            @Override
            public Socket accept() throws IOException {
                while (true) {
                    Socket connection = super.accept();
                    connections.removeIf(Socket::isClosed);
                    if (admit(connection.getInetAddress(), () -> connections.size() < CONNECTIONS_MAX)) {
                        connections.add(connection);
                        connection.setTcpNoDelay(true);
                        connection.setKeepAlive(true);
                        return connection;
                    }
                    connection.close();
                }
            }
        };
    }

    private boolean admit(InetAddress source, BooleanSupplier hasCapacity) {
        Drop drop = !trusted.include(source.getHostAddress())
                ? Drop.UNTRUSTED
                : hasCapacity.getAsBoolean() ? null : Drop.OVERLOAD;
        if (drop != null) {
            drops.count(drop);
        }
        return drop == null;
    }

    @Override
    public DatagramSocket createDatagramSocket() throws SocketException {
        throw notOpened();
    }

    @Override
    public SSLServerSocket createSSLServerSocket(int port, int backlog, InetAddress address) throws IOException {
        throw notOpened();
    }

    @Override
    public Socket createSocket(InetAddress address, int port) throws IOException {
        throw notOpened();
    }

    @Override
    public Socket createSocket(InetAddress address, int port, InetAddress local) throws IOException {
        throw notOpened();
    }

    @Override
    public Socket createSocket(InetAddress address, int port, InetAddress local, int localPort) throws IOException {
        throw notOpened();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress address, int port) throws IOException {
        throw notOpened();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress address, int port, InetAddress local) throws IOException {
        throw notOpened();
    }

    @Override
    public void setSipStack(SipStackImpl stack) {}

    private static SocketException notOpened() {
        return new SocketException("a redirect server answers only on the socket that a request came by");
    }
}
