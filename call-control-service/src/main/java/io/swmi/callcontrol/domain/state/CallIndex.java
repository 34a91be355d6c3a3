package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Warning;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Tsi;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The live calls. Every index is derived from the calls themselves, so that no decision has to scan them all. */
public final class CallIndex {
    /** A call identifier has 14 bits, and 0 is the dummy (EN 300 392-2, 14.8.3). */
    public static final int IDENTIFIER_MAX = (1 << 14) - 1;

    private static final Comparator<Call> OLDEST_FIRST = Comparator.comparing(Call::id);

    private final NavigableMap<CallId, Call> byId = new TreeMap<>();
    private final Index<Tsi, Call> byParty = new Index<>(OLDEST_FIRST);
    private final Index<Tsi, Call> byTransmitter = new Index<>(OLDEST_FIRST);
    private final Index<Tsi, Call> byPsap = new Index<>(Call.FIRST_SERVED);
    private final Index<CallId, Call> byWarner = new Index<>(OLDEST_FIRST);
    private final Index<CellId, Call> holders = new Index<>(Call.FIRST_TO_GO);
    private final Index<CellId, Call> waiters = new Index<>(Call.FIRST_SERVED);
    private final NavigableSet<Call> byDeadline =
            new TreeSet<>(Comparator.comparing(Call::nextDeadline).thenComparing(OLDEST_FIRST));
    private final Map<CellId, Use> uses = new HashMap<>();
    private int emergencyWaits;

    /** What the calls take of one cell. */
    private static final class Use {
        final Map<Integer, Call> byIdentifier = new HashMap<>();
        int busyChannels;
        int lastIdentifier;
    }

    CallIndex() {}

    public @Nullable Call find(CallId id) {
        return byId.get(id);
    }

    public Call get(CallId id) {
        return requireNonNull(byId.get(id));
    }

    public @Nullable Call find(CellId cell, int identifier) {
        Use use = uses.get(cell);
        return use == null ? null : use.byIdentifier.get(identifier);
    }

    public NavigableMap<CallId, Call> all() {
        return Collections.unmodifiableNavigableMap(byId);
    }

    /** The calls that somebody is calling or called in, group calls included. */
    public List<Call> of(Tsi party) {
        return List.copyOf(byParty.get(party));
    }

    /** The calls in which the user has the floor, waits for it, or is a caller that waits or has an emergency. */
    public List<Call> askedBy(Tsi user) {
        return List.copyOf(byTransmitter.get(user));
    }

    /** One that is established or waits, and those that wait to pre-empt that one. */
    public List<Call> individualCallsOf(Tsi user) {
        Collection<Call> calls = byParty.get(user);
        return calls.isEmpty()
                ? List.of()
                : calls.stream()
                        .filter(call -> !call.isGroup() && !call.party(user).isRemote())
                        .toList();
    }

    public @Nullable Call ofGroup(Tsi group) {
        return byParty.get(group).stream()
                .filter(call -> call.isGroup() && call.called().tsi().equals(group))
                .findFirst()
                .orElse(null);
    }

    public List<Call> warnedBy(CallId call) {
        return List.copyOf(byWarner.get(call));
    }

    /** The destinations that are in the line of an unanswered emergency call, in no order. */
    public Set<Tsi> soughtPsaps() {
        return Collections.unmodifiableSet(byPsap.keys());
    }

    /** The unanswered emergency calls that have the destination in their line. */
    public Collection<Call> seeking(Tsi psap) {
        return byPsap.get(psap);
    }

    boolean anyEmergencyWaits() {
        return emergencyWaits > 0;
    }

    /** Those that hold a channel of the cell, the first to go first. */
    public Collection<Call> holders(CellId cell) {
        return holders.get(cell);
    }

    /** Those that wait for a channel of the cell, the first to be served first. */
    public Collection<Call> waiters(CellId cell) {
        return waiters.get(cell);
    }

    public int busyChannels(CellId cell) {
        Use use = uses.get(cell);
        return use == null ? 0 : use.busyChannels;
    }

    public @Nullable Call nextToExpire() {
        return byDeadline.isEmpty() ? null : byDeadline.first();
    }

    /**
     * Identifiers are per cell, so that they do not limit the network. They go round, so that a late message is unlikely
     * to meet a new call.
     */
    public int nextIdentifier(CellId cell) {
        Use use = uses.computeIfAbsent(cell, absent -> new Use());
        Invariant.check(use.byIdentifier.size() < IDENTIFIER_MAX, "channels and queue leave an identifier free", cell);
        do {
            use.lastIdentifier = use.lastIdentifier % IDENTIFIER_MAX + 1;
        } while (use.byIdentifier.containsKey(use.lastIdentifier));
        return use.lastIdentifier;
    }

    void set(Call call) {
        Call old = call.isLive() ? byId.put(call.id(), call) : byId.remove(call.id());
        if (old != null) {
            index(old, false);
        }
        if (call.isLive()) {
            index(call, true);
        }
    }

    void forget(CellId cell) {
        uses.remove(cell);
    }

    private void index(Call call, boolean present) {
        byParty.set(call.calling().tsi(), call, present);
        byParty.set(call.called().tsi(), call, present);
        if (call.isGroup() || call.state() == CallState.CONNECTED) {
            call.askingUsers().forEach(user -> byTransmitter.set(user, call, present));
        }
        if (call.line() != null && call.state() != CallState.CONNECTED) {
            call.line().destinations().forEach(psap -> byPsap.set(psap.tsi(), call, present));
        }
        if (call.waiting() != null) {
            emergencyWaits += present ? 1 : -1;
        }
        for (Warning warning : call.warnings()) {
            byWarner.set(warning.by(), call, present);
        }
        for (Leg leg : call.legs()) {
            Use use = uses.computeIfAbsent(leg.cell(), absent -> new Use());
            (leg.held() ? holders : waiters).set(leg.cell(), call, present);
            if (leg.held()) {
                use.busyChannels += present ? leg.channels() : -leg.channels();
            }
            if (leg.identifier() != Leg.NO_IDENTIFIER) {
                use.byIdentifier.compute(leg.identifier(), (identifier, old) -> present ? call : null);
            }
        }
        if (!present) {
            byDeadline.remove(call);
        } else if (!call.deadlines().isEmpty()) {
            byDeadline.add(call);
        }
    }
}
