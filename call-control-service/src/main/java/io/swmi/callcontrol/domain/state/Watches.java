package io.swmi.callcontrol.domain.state;

import io.swmi.callcontrol.domain.ccbs.Watch;
import io.swmi.common.messages.CcbsId;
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

/** The CCBS requests, by user and by deadline, so that neither an event nor a tick looks at them all. */
public final class Watches {
    public static final Comparator<Watch> IN_LINE = Comparator.comparing(
                    (Watch watch) -> watch.call().priority())
            .reversed()
            .thenComparing(watch -> watch.order().requestedAt())
            .thenComparing(Watch::id);

    private final NavigableMap<CcbsId, Watch> byId = new TreeMap<>();
    private final Index<Tsi, Watch> byCaller = new Index<>(IN_LINE);
    private final Index<Tsi, Watch> byTarget = new Index<>(IN_LINE);
    private final NavigableSet<Watch> byDeadline =
            new TreeSet<>(Comparator.comparing(Watch::deadline).thenComparing(Watch::id));

    Watches() {}

    public @Nullable Watch find(CcbsId id) {
        return byId.get(id);
    }

    public NavigableMap<CcbsId, Watch> all() {
        return Collections.unmodifiableNavigableMap(byId);
    }

    /** A's outstanding requests. */
    public Collection<Watch> by(Tsi caller) {
        return byCaller.get(caller);
    }

    /** The outstanding requests for B, by priority and then by age. */
    public Collection<Watch> on(Tsi target) {
        return byTarget.get(target);
    }

    public @Nullable Watch guardOn(Tsi target) {
        for (Watch watch : byTarget.get(target)) {
            if (watch.guardedUntil() != null) {
                return watch;
            }
        }
        return null;
    }

    public @Nullable Watch nextToExpire() {
        return byDeadline.isEmpty() ? null : byDeadline.first();
    }

    void set(CcbsId id, @Nullable Watch watch) {
        Watch old = watch == null ? byId.remove(id) : byId.put(id, watch);
        if (old != null) {
            byDeadline.remove(old);
            byCaller.remove(old.call().calling(), old);
            byTarget.remove(old.call().called(), old);
        }
        if (watch != null) {
            byDeadline.add(watch);
            byCaller.set(watch.call().calling(), watch, watch.follows(RoutedFlow.Role.CALLER));
            byTarget.set(watch.call().called(), watch, watch.follows(RoutedFlow.Role.TARGET));
        }
    }
}
