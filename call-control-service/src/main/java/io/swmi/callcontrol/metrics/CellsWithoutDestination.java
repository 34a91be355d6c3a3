package io.swmi.callcontrol.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.services.emergency.EmergencyNumbers;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Counts and logs the cells in which a call to 112 has no destination that exists. Only call control knows both the routes
 * and the profiles. The scheduler asks the writer for one pass over the cells, and only after a change that matters.
 */
@Component
final class CellsWithoutDestination implements FactListener {
    private static final Logger LOG = LoggerFactory.getLogger(CellsWithoutDestination.class);

    private static final int NAMED_MAX = 10;

    private final Writer writer;
    private final AtomicBoolean stale = new AtomicBoolean();

    /** The identities that the last pass has looked up. */
    private volatile Set<Tsi> destinations = Set.of();

    private volatile Set<CellId> cells = Set.of();

    /** The rest is used by one pass at a time. These cells need no further line in the log. */
    private final Set<CellId> logged = new HashSet<>();

    private boolean hasHadDestinations;

    CellsWithoutDestination(Writer writer, MeterRegistry meters) {
        this.writer = writer;
        Gauge.builder("swmi.cells.without.emergency.destination", () -> cells.size())
                .description("Cells in which a call to 112 has no destination that exists")
                .register(meters);
    }

    @Override
    public void onActive(State state) {
        stale.set(true);
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.CellSet
                || (fact instanceof Fact.CopyStored stored && stored.copy() instanceof EmergencyRoutes.Destinations)
                || (fact instanceof Fact.ProfileSet set
                        && destinations.contains(set.profile().tsi()))) {
            stale.set(true);
        }
    }

    /** A standby reports nothing, so that a sum over the replicas is right. */
    @Override
    public void onInactive() {
        cells = Set.of();
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void refresh() {
        if (writer.role() == Writer.Role.ACTIVE && stale.getAndSet(false)) {
            writer.submit(new Job.Query<>(Lane.INTERNAL, this::find), this::report, failure -> stale.set(true));
        }
    }

    /** On the deciding thread, so that no later change of a destination's profile is missed. */
    private Set<CellId> find(State state) {
        Set<Tsi> named = new HashSet<>();
        Set<CellId> found = new HashSet<>();

        for (CellId cell : state.cells().keySet()) {
            List<EmergencyRoutes.Destination> line = EmergencyNumbers.lineFor(state, cell, EmergencyNumbers.SOS);
            line.forEach(destination -> named.add(destination.tsi()));
            if (line.stream().noneMatch(destination -> exists(state, destination.tsi()))) {
                found.add(cell);
            }
        }
        destinations = named;
        return found;
    }

    /** A new cell's destinations follow it by a moment, so a cell is logged when a second pass finds it too. */
    private synchronized void report(Set<CellId> found) {
        hasHadDestinations |= !destinations.isEmpty();
        logged.retainAll(found);
        List<CellId> news = found.stream()
                .filter(cell -> cells.contains(cell) && !logged.contains(cell))
                .sorted()
                .toList();
        logged.addAll(news);
        cells = found;
        if (logged.size() < found.size()) {
            stale.set(true);
        }
        // A network that has never had a PSAP is somebody's first try.
        if (hasHadDestinations && !news.isEmpty()) {
            LOG.warn(
                    "Radios' emergency calls have no destination that exists in these cells: {}{}",
                    news.stream().limit(NAMED_MAX).map(CellId::toString).collect(Collectors.joining(", ")),
                    news.size() > NAMED_MAX ? " and " + (news.size() - NAMED_MAX) + " more" : "");
        }
    }

    /** Only its own network knows whether a foreign identity exists. */
    private static boolean exists(State state, Tsi tsi) {
        return !tsi.network().equals(state.home())
                || state.group(tsi) != null
                || (state.profile(tsi) instanceof Profile.Subscriber subscriber && !subscriber.disabled());
    }
}
