package io.swmi.emergency.webhook;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.store.WebhookOutbox;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/**
 * The thread that sends each PSAP its pushes, one at a time, in order and at least once. Requests are asynchronous and
 * hold no database connection, so a slow PSAP delays no other.
 */
@Component
@DependsOnDatabaseInitialization
final class WebhookSender extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookSender.class);
    private static final int IN_FLIGHT_MAX = 1024;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** After this another replica takes over from one that has died. */
    private static final Duration CLAIM_DURATION = TIMEOUT.plusSeconds(5);

    private static final Duration BACKOFF_INITIAL = Duration.ofMillis(250);
    private static final int DOUBLINGS_MAX = 6;

    /** A local commit wakes this thread. Polling finds retries, and the pushes of other replicas. */
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    /** These statuses reject the push itself, so a retry would block the PSAP's queue for ever. */
    private static final Set<Integer> PERMANENT_FAILURES = Set.of(413, 422);

    private enum Outcome {
        DELIVERED,
        FAILED,
        REJECTED
    }

    private record Answer(WebhookOutbox.Push push, Outcome outcome, String fault) {}

    private final WebhookOutbox outbox;
    private final Clock clock;
    private final Counters<Outcome> outcomes;
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();

    /** Made on first use, since loading the trusted certificates would slow every start. */
    private @Nullable HttpClient http;

    private int inFlight;

    WebhookSender(WebhookOutbox outbox, Clock clock, MeterRegistry meters) {
        super("emergency-webhooks");
        this.outbox = outbox;
        this.clock = clock;
        outcomes = new Counters<>(
                meters, "swmi.webhook.pushes", "Attempts to push an incident", "outcome", List.of(Outcome.values()));
    }

    @Override
    public void start() {
        outbox.onPush(this::wake);
        super.start();
    }

    @Override
    protected void work() throws InterruptedException {
        for (Answer answer = answers.peek(); answer != null; answer = answers.peek()) {
            recordAnswer(answer);
            answers.remove();
            inFlight--;
        }
        for (WebhookOutbox.Push push : outbox.claim(IN_FLIGHT_MAX - inFlight, CLAIM_DURATION)) {
            send(push);
            inFlight++;
        }
        awaitWakeUp(POLL_INTERVAL);
    }

    private void recordAnswer(Answer answer) {
        WebhookOutbox.Push push = answer.push;
        if (answer.outcome == Outcome.FAILED) {
            outbox.retryAfter(
                    push, BACKOFF_INITIAL.multipliedBy(1L << Math.min(push.failures(), DOUBLINGS_MAX)), answer.fault);
        } else {
            outbox.finish(push, answer.outcome == Outcome.REJECTED ? answer.fault : null);
        }
        if (answer.outcome != Outcome.DELIVERED && push.failures() == 0) {
            LOG.warn("The webhook of {} did not take {}: {}", push.psap(), push.message(), answer.fault);
        }
        outcomes.count(answer.outcome);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage hands over a failure too.
    private void send(WebhookOutbox.Push push) {
        if (http == null) {
            http = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(TIMEOUT)
                    .build();
        }
        long timestamp = clock.instant().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(URI.create(push.url()))
                .header("Content-Type", "application/json")
                .header("webhook-id", push.message())
                .header("webhook-timestamp", Long.toString(timestamp))
                .header("webhook-signature", WebhookSignature.of(push.secret(), push.message(), timestamp, push.body()))
                .POST(HttpRequest.BodyPublishers.ofString(push.body()))
                .build();
        CompletableFuture<HttpResponse<Void>> exchange =
                http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        // The request's own time-out ends with the headers, and a body could trickle for ever.
        exchange.copy().orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS).whenComplete((response, fault) -> {
            exchange.cancel(true);
            answers.add(
                    fault != null
                            ? new Answer(push, Outcome.FAILED, describe(requireNonNullElse(fault.getCause(), fault)))
                            : answer(push, response.statusCode()));
            wake();
        });
    }

    private static Answer answer(WebhookOutbox.Push push, int status) {
        Outcome outcome = status / 100 == 2
                ? Outcome.DELIVERED
                : PERMANENT_FAILURES.contains(status) ? Outcome.REJECTED : Outcome.FAILED;
        return new Answer(push, outcome, "it answered " + status);
    }

    private static String describe(Throwable fault) {
        if (fault instanceof TimeoutException) {
            return "no answer within " + TIMEOUT.toSeconds() + " s";
        }
        return "no connection: "
                + Refusal.quote(
                        requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName()), 200);
    }
}
