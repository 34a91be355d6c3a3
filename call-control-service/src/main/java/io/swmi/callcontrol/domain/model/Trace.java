package io.swmi.callcontrol.domain.model;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What happened to a call and why, in words and in order. A long call keeps its beginning and its end.
 *
 * @param omitted how many entries were dropped between the two
 */
public record Trace(List<Entry> entries, int omitted) {
    static final Trace EMPTY = new Trace(List.of(), 0);

    private static final int FIRST_KEPT = 60;
    private static final int LAST_KEPT = 60;

    /** What an entry is about. */
    public enum Event {
        SETUP,
        PRIORITY,
        CRV,
        FORWARDING,
        CHANNELS,
        PREEMPTION,
        WARNING,
        ALERT,
        CONNECT,
        FLOOR,
        MOVE,
        CCBS,
        ISI,
        OUTAGE,
        RELEASE
    }

    /** One step. It is stored without its field names, which would be a fifth of a call's bytes. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Entry(Instant at, Event event, String text) {}

    Trace with(Entry entry) {
        List<Entry> longer = new ArrayList<>(entries.size() + 1);
        longer.addAll(entries);
        longer.add(entry);
        boolean full = longer.size() > FIRST_KEPT + LAST_KEPT;
        if (full) {
            longer.remove(FIRST_KEPT);
        }
        return new Trace(Collections.unmodifiableList(longer), full ? omitted + 1 : omitted);
    }
}
