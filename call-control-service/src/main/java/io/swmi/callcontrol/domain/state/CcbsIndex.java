package io.swmi.callcontrol.domain.state;

import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The monitored CCBS requests, by user, by cell and by deadline, so that no decision has to scan them all. */
public final class CcbsIndex {
    public static final Comparator<MonitoredRequest> IN_LINE = Comparator.comparing(
                    (MonitoredRequest monitored) -> monitored.call().priority())
            .reversed()
            .thenComparing(monitored -> monitored.order().requestedAt())
            .thenComparing(MonitoredRequest::id);

    private final NavigableMap<CcbsId, MonitoredRequest> byId = new TreeMap<>();
    private final Index<Tsi, MonitoredRequest> byCaller = new Index<>(IN_LINE);
    private final Index<Tsi, MonitoredRequest> byTarget = new Index<>(IN_LINE);
    private final Index<CellId, MonitoredRequest> byCallerCell = new Index<>(IN_LINE);
    private final NavigableSet<MonitoredRequest> byDeadline =
            new TreeSet<>(Comparator.comparing(MonitoredRequest::deadline).thenComparing(MonitoredRequest::id));

    CcbsIndex() {}

    public @Nullable MonitoredRequest find(CcbsId id) {
        return byId.get(id);
    }

    public NavigableMap<CcbsId, MonitoredRequest> all() {
        return Collections.unmodifiableNavigableMap(byId);
    }

    /** A's outstanding requests. */
    public Collection<MonitoredRequest> by(Tsi caller) {
        return byCaller.get(caller);
    }

    /** The outstanding requests for B, by priority and then by age. */
    public Collection<MonitoredRequest> on(Tsi target) {
        return byTarget.get(target);
    }

    /** The outstanding requests whose A is in the cell, by priority and then by age. */
    public Collection<MonitoredRequest> from(CellId cell) {
        return byCallerCell.get(cell);
    }

    public @Nullable MonitoredRequest guardOn(Tsi target) {
        for (MonitoredRequest monitored : byTarget.get(target)) {
            if (monitored.guardedUntil() != null) {
                return monitored;
            }
        }
        return null;
    }

    public @Nullable MonitoredRequest nextToExpire() {
        return byDeadline.isEmpty() ? null : byDeadline.first();
    }

    void set(CcbsId id, @Nullable MonitoredRequest monitored) {
        MonitoredRequest old = monitored == null ? byId.remove(id) : byId.put(id, monitored);
        if (old != null) {
            byDeadline.remove(old);
            byCaller.remove(old.call().calling(), old);
            byTarget.remove(old.call().called(), old);
            if (old.callerAt() != null) {
                byCallerCell.remove(old.callerAt().cell(), old);
            }
        }
        if (monitored != null) {
            byDeadline.add(monitored);
            byCaller.set(monitored.call().calling(), monitored, monitored.follows(RoutedFlow.Role.CALLER));
            byTarget.set(monitored.call().called(), monitored, monitored.follows(RoutedFlow.Role.TARGET));
            if (monitored.callerAt() != null && !monitored.hasEnded()) {
                byCallerCell.add(monitored.callerAt().cell(), monitored);
            }
        }
    }
}
