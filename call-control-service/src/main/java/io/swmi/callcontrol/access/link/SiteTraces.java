package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.CallId;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The last refusals of each site, for the API. They are in memory only, so that a flood costs no commit. Any thread may
 * call it.
 */
@Component
public final class SiteTraces implements FactListener {
    private static final int ENTRIES_MAX = 50;
    private static final int DETAIL_LENGTH_MAX = 200;

    /** A refused set-up is a call too, and has a trace of its own. */
    public record Entry(
            Instant at,
            String reason,
            String detail,
            @Nullable CallId callId) {}

    private final Map<SiteId, Deque<Entry>> traces = new HashMap<>();
    private final Clock clock;

    SiteTraces(Clock clock) {
        this.clock = clock;
    }

    public synchronized void note(SiteId site, String reason, String detail, @Nullable CallId call) {
        Deque<Entry> trace = traces.computeIfAbsent(site, first -> new ArrayDeque<>());
        trace.add(new Entry(
                clock.instant(), reason, detail.substring(0, Math.min(detail.length(), DETAIL_LENGTH_MAX)), call));
        if (trace.size() > ENTRIES_MAX) {
            trace.remove();
        }
    }

    /** The oldest first. */
    public synchronized List<Entry> of(SiteId site) {
        return traces.containsKey(site) ? List.copyOf(traces.get(site)) : List.of();
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.SiteSet set && set.site() == null) {
            forget(set.id());
        }
    }

    private synchronized void forget(SiteId site) {
        traces.remove(site);
    }
}
