package io.swmi.callcontrol.standby;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Which other replica is active, while this one stands by. The deciding thread sets it, and any thread reads it. */
@Component
public final class ActiveReplica {
    /** Marks a forwarded request. It is never forwarded again, or two replicas could loop. */
    public static final String FORWARDED = "Swmi-Forwarded";

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    /**
     * One replica in one epoch. What was forwarded to it is closed when that ends, since a frozen replica closes
     * nothing.
     */
    public static final class Term {
        private final URI address;
        private final long epoch;
        private final Set<Runnable> endListeners = ConcurrentHashMap.newKeySet();
        private volatile boolean ended;

        private Term(long epoch, URI address) {
            this.epoch = epoch;
            this.address = address;
        }

        public URI address() {
            return address;
        }

        /** {@code onTermEnd} must not block, and may run twice. */
        public void addEndListener(Runnable onTermEnd) {
            endListeners.add(onTermEnd);
            if (ended) {
                onTermEnd.run();
            }
        }

        public void removeEndListener(Runnable onTermEnd) {
            endListeners.remove(onTermEnd);
        }

        private void end() {
            ended = true;
            endListeners.forEach(Runnable::run);
        }
    }

    private volatile @Nullable Term term;

    public HttpClient http() {
        return http;
    }

    /** Where a request is to go, unless it is for this replica to serve or refuse. */
    public Optional<Term> termFor(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(FORWARDED) == null ? term : null);
    }

    public synchronized void set(long epoch, URI address) {
        Term known = term;
        if (known == null || known.epoch != epoch || !known.address.equals(address)) {
            clear();
            term = new Term(epoch, address);
        }
    }

    /** Also at shutdown, which would otherwise wait for the forwarded event streams. */
    @EventListener(ContextClosedEvent.class)
    public synchronized void clear() {
        Term previous = term;
        term = null;
        if (previous != null) {
            previous.end();
        }
    }
}
