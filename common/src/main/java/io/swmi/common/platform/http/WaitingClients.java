package io.swmi.common.platform.http;

import io.swmi.common.platform.Counters;
import io.swmi.common.platform.security.Actor;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The connections on which the server waits for the client. Each wait has a deadline and belongs to a pool of limited
 * size. A full pool cuts off the client that is furthest behind, never the newcomer, which may be an emergency call.
 * Called by the server's acceptor, its workers and its timer.
 */
final class WaitingClients {
    /** What the server waits for. Only {@code BODY} and {@code READER} hold a thread. */
    enum Awaited {
        REQUEST,
        HEAD,
        BODY,
        READER,
        END_OF_REFUSED_BODY
    }

    private record Wait(Awaited awaited, long sinceNanos) {}

    private record Pool(int size, CutOff whenFull, Map<ClientConnection, Wait> waits) {
        Pool(int size, CutOff whenFull) {
            this(size, whenFull, new HashMap<>());
        }
    }

    private final HttpLimits limits;
    private final Counters<CutOff> cutOffs;
    private final Pool idle;
    private final Pool unfinished;

    /** Apart, so that clients without a token cannot push out an import. */
    private final Pool withToken;

    private final Pool withoutToken;
    private final List<Pool> pools;

    WaitingClients(HttpLimits limits, Counters<CutOff> cutOffs) {
        this.limits = limits;
        this.cutOffs = cutOffs;
        idle = new Pool(limits.idleConnections(), CutOff.TOO_MANY_CONNECTIONS);
        unfinished = new Pool(limits.unfinishedRequests(), CutOff.TOO_MANY_CONNECTIONS);
        withToken = new Pool(limits.slowRequests(), CutOff.TOO_MANY_SLOW_REQUESTS);
        withoutToken = new Pool(limits.slowRequests(), CutOff.TOO_MANY_SLOW_REQUESTS);
        pools = List.of(idle, unfinished, withToken, withoutToken);
    }

    /** How long so many bytes may take at the least rate. */
    long nanosFor(long bytes) {
        return Duration.ofSeconds(bytes).toNanos() / limits.minRate().toBytes();
    }

    /** A wait that holds a thread is added by that thread, which tells whether its client has a token. */
    synchronized void add(ClientConnection connection, Awaited awaited, long sinceNanos) {
        remove(connection);
        Pool pool = switch (awaited) {
            case REQUEST -> idle;
            case HEAD, END_OF_REFUSED_BODY -> unfinished;
            case BODY, READER -> Actor.current().isPresent() ? withToken : withoutToken;
        };
        if (pool.waits.size() >= pool.size) {
            ClientConnection slowest = Collections.min(
                            pool.waits.entrySet(),
                            Map.Entry.comparingByValue((a, b) -> Long.signum(a.sinceNanos - b.sinceNanos)))
                    .getKey();
            cutOff(pool, slowest, pool.whenFull);
        }
        pool.waits.put(connection, new Wait(awaited, sinceNanos));
    }

    synchronized void remove(ClientConnection connection) {
        pools.forEach(pool -> pool.waits.remove(connection));
    }

    synchronized int blockedThreads() {
        return withToken.waits.size() + withoutToken.waits.size();
    }

    /** Tomcat has an idle timeout too, but each byte of a TLS handshake or each empty line starts that again. */
    synchronized void cutOffOverdue(Duration idleTimeout) {
        long now = System.nanoTime();
        for (Pool pool : pools) {
            pool.waits.entrySet().stream()
                    .filter(entry -> now - entry.getValue().sinceNanos
                            > timeout(entry.getValue().awaited, idleTimeout).toNanos())
                    .map(entry -> Map.entry(entry.getKey(), entry.getValue().awaited))
                    .toList()
                    .forEach(overdue -> cutOff(pool, overdue.getKey(), whenOverdue(overdue.getValue())));
        }
    }

    private Duration timeout(Awaited awaited, Duration idleTimeout) {
        return switch (awaited) {
            case REQUEST -> idleTimeout;
            case HEAD, BODY, END_OF_REFUSED_BODY -> limits.readTimeout();
            case READER -> limits.writeTimeout();
        };
    }

    /** Null where no request is lost. */
    private static @Nullable CutOff whenOverdue(Awaited awaited) {
        return switch (awaited) {
            case REQUEST, END_OF_REFUSED_BODY -> null;
            case HEAD -> CutOff.SLOW_HEAD;
            case BODY -> CutOff.SLOW_BODY;
            case READER -> CutOff.SLOW_READER;
        };
    }

    private void cutOff(Pool pool, ClientConnection connection, @Nullable CutOff reason) {
        Wait wait = pool.waits.remove(connection);
        if (reason != null) {
            cutOffs.count(reason);
        }
        connection.cutOff(wait != null && wait.awaited == Awaited.READER);
    }
}
