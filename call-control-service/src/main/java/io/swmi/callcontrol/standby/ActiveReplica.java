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

/** The other replica that is active, while this one stands by. */
@Component
public final class ActiveReplica {
    /** Marks what has been forwarded once. Two replicas that each take the other to be active must not play ball. */
    public static final String FORWARDED = "Swmi-Forwarded";

    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(CONNECT_PATIENCE)
            .build();

    /** One replica in one epoch. What was forwarded to it is cut when it ends, since a frozen replica closes nothing. */
    public static final class Term {
        private final URI address;
        private final long epoch;
        private final Set<Runnable> cuts = ConcurrentHashMap.newKeySet();
        private volatile boolean over;

        private Term(long epoch, URI address) {
            this.epoch = epoch;
            this.address = address;
        }

        public URI address() {
            return address;
        }

        /** {@code cut} must not block, and may run twice. */
        public void tie(Runnable cut) {
            cuts.add(cut);
            if (over) {
                cut.run();
            }
        }

        public void untie(Runnable cut) {
            cuts.remove(cut);
        }

        private void end() {
            over = true;
            cuts.forEach(Runnable::run);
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

    public synchronized void is(long epoch, URI address) {
        Term known = term;
        if (known == null || known.epoch != epoch || !known.address.equals(address)) {
            isGone();
            term = new Term(epoch, address);
        }
    }

    /** Also at shutdown, which would otherwise wait for the forwarded event streams. */
    @EventListener(ContextClosedEvent.class)
    public synchronized void isGone() {
        Term ended = term;
        term = null;
        if (ended != null) {
            ended.end();
        }
    }
}
