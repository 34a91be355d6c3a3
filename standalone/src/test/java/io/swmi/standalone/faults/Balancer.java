package io.swmi.standalone.faults;

import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.awaitility.Awaitility;

/** A client behind a load balancer: each try goes to the next replica, until one gives an answer that is not a 503. */
final class Balancer {
    private static final Duration TRY_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    private final List<Http> replicas;
    private final AtomicInteger next = new AtomicInteger();

    Balancer(List<Replica> replicas, Service service) {
        this.replicas = replicas.stream()
                .map(replica -> replica.api(service).withTimeout(TRY_TIMEOUT))
                .toList();
    }

    Http.Reply ask(Function<Http, Http.Reply> request) {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(TIMEOUT)
                .dontCatchUncaughtExceptions()
                .ignoreException(CompletionException.class)
                .until(
                        () -> request.apply(replicas.get(next.getAndIncrement() % replicas.size())),
                        reply -> reply.status() != 503);
    }
}
