package io.swmi.emergency.routing;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.incident.Evidence;
import io.swmi.emergency.domain.incident.Routing;
import io.swmi.emergency.store.Joiner;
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

/** Stores incidents behind the answer. While the database is down they wait here, as many as the buffer holds. */
@Component
final class IncidentWriter extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(IncidentWriter.class);
    private static final int BATCH = 1000;

    /** One commit for all that has gathered costs far less than one for each call. */
    private static final Duration GATHER = Duration.ofMillis(50);

    private final Joiner joiner;
    private final BlockingQueue<Evidence> waiting;
    private final Counter stored;
    private final Counter lost;

    IncidentWriter(Joiner joiner, EmergencySettings settings, MeterRegistry meters) {
        super("emergency-incidents");
        this.joiner = joiner;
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

    void offer(Evidence incident) {
        if (!waiting.offer(incident)) {
            lose(incident);
        }
    }

    @Override
    protected void work() throws InterruptedException {
        if (storeBatch() < BATCH) {
            rest(GATHER);
        }
    }

    /** The ports are closed by now, so nothing more comes. */
    @Override
    public void stop() {
        super.stop();
        try {
            while (!waiting.isEmpty()) {
                storeBatch();
            }
        } catch (DataAccessException | TransactionException e) {
            waiting.forEach(this::lose);
            waiting.clear();
        }
    }

    /** Incidents leave the buffer only once they are stored. */
    private synchronized int storeBatch() {
        List<Evidence> batch = new ArrayList<>();
        for (Iterator<Evidence> next = waiting.iterator(); next.hasNext() && batch.size() < BATCH; ) {
            batch.add(next.next());
        }
        if (!batch.isEmpty()) {
            joiner.join(batch);
            batch.forEach(each -> waiting.remove());
            stored.increment(batch.size());
        }
        return batch.size();
    }

    /** The whole record, which unlike the incident holds no location. */
    private void lose(Evidence incident) {
        Routing call = incident.routing();
        lost.increment();
        LOG.warn(
                "An emergency call was answered but cannot be stored: {}",
                Json.text(call.callRecord(call.id(), call.psap())));
    }
}
