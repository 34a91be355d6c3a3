package io.swmi.callcontrol.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Calls and alarms as server-sent events. The committing thread queues them for each client, and the request's thread
 * writes them, so a slow client delays nobody. A stream never skips an event: it ends instead.
 */
@Tag(name = "Events")
@RestController
@Needs(read = Right.READ_TRAFFIC)
final class EventApi implements FactListener {
    static final int STREAMS_MAX = 32;

    private static final int QUEUE_LENGTH_MAX = 10_000;
    private static final Duration KEEPALIVE = Duration.ofSeconds(5);

    private final Writer writer;
    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final Semaphore streams = new Semaphore(STREAMS_MAX);

    private static final class Client {
        /** An empty element only wakes the client's thread. */
        final BlockingQueue<Optional<Message>> queue = new LinkedBlockingQueue<>(QUEUE_LENGTH_MAX);

        volatile boolean ended;

        void offer(Optional<Message> event) {
            if (!ended && (!queue.offer(event) || event.isEmpty())) {
                ended = true;
            }
        }
    }

    EventApi(Writer writer, MeterRegistry meters) {
        this.writer = writer;
        Gauge.builder("swmi.event.streams", clients::size)
                .description("Clients of the event stream")
                .register(meters);
    }

    @Operation(
            summary = "Follow calls, emergencies and alarms",
            description = "The events and their names are those of the calls and emergencies topics, from now on.")
    @GetMapping("/api/v1/events")
    void stream(HttpServletResponse response) throws InterruptedException {
        if (!streams.tryAcquire()) {
            throw Refusal.unavailable(
                    "TOO_MANY_STREAMS", STREAMS_MAX + " event streams are open; read the Kafka topic instead");
        }
        Client client = new Client();
        clients.add(client);
        try {
            writer.requireActive();
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            // Asks an ingress not to hold events back.
            response.setHeader("X-Accel-Buffering", "no");
            writeEvents(client, response.getOutputStream());
        } catch (IOException clientHasGone) {
            client.ended = true;
        } finally {
            clients.remove(client);
            streams.release();
        }
    }

    @Override
    public void onFact(Fact fact) {
        if (clients.isEmpty()) {
            return;
        }
        if (fact instanceof Fact.CallChanged changed) {
            offer(Optional.of(changed.after().report()));
        } else if (fact instanceof Fact.Announced announced && announced.topic() == Topic.EMERGENCIES) {
            offer(Optional.of(announced.message()));
        }
    }

    /** Also at shutdown, which would otherwise wait for these requests to finish. */
    @Override
    @EventListener(ContextClosedEvent.class)
    public void onInactive() {
        offer(Optional.empty());
    }

    private void offer(Optional<Message> event) {
        clients.forEach(client -> client.offer(event));
    }

    private static void writeEvents(Client client, OutputStream out) throws IOException, InterruptedException {
        Optional<Message> event = Optional.empty();
        while (true) {
            out.write(event.map(message ->
                            "event: " + Message.typeOf(message.getClass()) + "\ndata: " + Json.text(message) + "\n\n")
                    .orElse(":\n\n")
                    .getBytes(UTF_8));
            if (client.queue.isEmpty()) {
                out.flush();
                if (client.ended) {
                    return;
                }
            }
            event = requireNonNullElse(
                    client.queue.poll(KEEPALIVE.toMillis(), TimeUnit.MILLISECONDS), Optional.empty());
        }
    }
}
