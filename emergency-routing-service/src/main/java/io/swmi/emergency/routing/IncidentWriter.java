package io.swmi.emergency.routing;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.domain.incident.RoutingDecision;
import io.swmi.emergency.store.IncidentStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** The thread that stores routed calls after they have been answered. A bounded buffer covers a database outage. */
@Component
final class IncidentWriter extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(IncidentWriter.class);
    private static final int BATCH = 1000;

    /** The time for a batch to build up: one commit for many calls costs far less than one for each. */
    private static final Duration BATCH_INTERVAL = Duration.ofMillis(50);

    private final IncidentStore incidentStore;
    private final BlockingQueue<IncidentInput> waiting;
    private final Counter stored;
    private final Counter lost;

    IncidentWriter(IncidentStore incidentStore, EmergencySettings settings, MeterRegistry meters) {
        super("emergency-incidents");
        this.incidentStore = incidentStore;
        waiting = new ArrayBlockingQueue<>(settings.incidentBuffer());
        stored = Counter.builder("swmi.emergency.incidents.stored")
                .description("Phones' incidents that were stored")
                .register(meters);
        lost = Counter.builder("swmi.emergency.incidents.lost")
                .description("Incidents that could not be stored, and whose records are in the log instead")
                .register(meters);
        Gauge.builder("swmi.emergency.incidents.waiting", waiting::size)
                .description("Incidents that are not stored yet")
                .register(meters);
    }

    void offer(IncidentInput incident) {
        if (!waiting.offer(incident)) {
            logAsLost(incident);
        }
    }

    @Override
    protected void work() throws InterruptedException {
        if (storeBatch() < BATCH) {
            awaitWakeUp(BATCH_INTERVAL);
        }
    }

    /** The listeners have stopped by now, so the buffer can be drained. */
    @Override
    public void stop() {
        super.stop();
        try {
            while (!waiting.isEmpty()) {
                storeBatch();
            }
        } catch (DataAccessException | TransactionException e) {
            waiting.forEach(this::logAsLost);
            waiting.clear();
        }
    }

    /** Incidents leave the buffer only once they are stored. */
    private synchronized int storeBatch() {
        List<IncidentInput> batch = new ArrayList<>();
        for (Iterator<IncidentInput> next = waiting.iterator(); next.hasNext() && batch.size() < BATCH; ) {
            batch.add(next.next());
        }
        if (!batch.isEmpty()) {
            incidentStore.join(batch);
            batch.forEach(each -> waiting.remove());
            stored.increment(batch.size());
        }
        return batch.size();
    }

    /** Logs the call record, which unlike the incident holds no location. */
    private void logAsLost(IncidentInput incident) {
        RoutingDecision call = incident.routing();
        lost.increment();
        LOG.warn(
                "An emergency call was answered but cannot be stored: {}",
                Json.text(call.callRecord(call.id(), call.psap())));
    }
}
