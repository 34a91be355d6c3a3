package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.floor.Demand;
import io.swmi.callcontrol.domain.floor.Floor;
import io.swmi.callcontrol.domain.retention.Retention;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call at one moment. It is immutable, so it can be stored and signalled while the next decision is being made.
 *
 * @param outsideCaller of a group call: the caller was not attached to the group, and takes part as its caller only
 * @param warnings what it has been warned of
 * @param warningsGiven how often it has warned others
 */
public record Call(
        CallId id,
        int revision,
        Instant setUpAt,
        Bearer bearer,
        Party calling,
        Party called,
        List<Tsi> forwardedFrom,
        boolean outsideCaller,
        Priority priority,
        Retention retention,
        CallState state,
        List<Leg> legs,
        Floor floor,
        Map<CallTimer, Instant> deadlines,
        List<Warning> warnings,
        int warningsGiven,
        @Nullable Instant connectedAt,
        @Nullable Release release,
        Trace trace) {

    /** The lowest CRV goes first (ETS 300 392-10-24, 4.1.1). Our choice among equals: the lowest priority, then the oldest. */
    public static final Comparator<Call> FIRST_TO_GO =
            Comparator.comparing(Call::crv).thenComparing(Call::priority).thenComparing(Call::id);

    /** The order of a cell's queue: by priority, then by age. */
    public static final Comparator<Call> FIRST_SERVED =
            Comparator.comparing(Call::priority).reversed().thenComparing(Call::id);

    /** A call that has been asked for and holds nothing yet. */
    static Call requested(
            CallId id,
            Instant now,
            Bearer bearer,
            Party calling,
            Tsi called,
            boolean outsideCaller,
            Priority priority) {
        return new Call(
                id,
                0,
                now,
                bearer,
                calling,
                new Party(called, null),
                List.of(),
                outsideCaller,
                priority,
                Retention.NONE,
                CallState.QUEUED,
                List.of(),
                Floor.IDLE,
                Map.of(),
                List.of(),
                0,
                null,
                null,
                Trace.EMPTY);
    }

    public Crv crv() {
        return retention.crv();
    }

    public boolean isGroup() {
        return bearer.service().isGroup();
    }

    public boolean isLive() {
        return state != CallState.RELEASED;
    }

    public boolean isCalling(Tsi user) {
        return calling.tsi().equals(user);
    }

    public boolean involves(Tsi party) {
        return isCalling(party) || called.tsi().equals(party);
    }

    public @Nullable Leg leg(CellId cell) {
        for (Leg leg : legs) {
            if (leg.cell().equals(cell)) {
                return leg;
            }
        }
        return null;
    }

    public int heldChannels(CellId cell) {
        Leg leg = leg(cell);
        return leg != null && leg.held() ? leg.channels() : 0;
    }

    public List<CellId> cells(boolean held) {
        return legs.stream().filter(leg -> leg.held() == held).map(Leg::cell).toList();
    }

    public Instant nextDeadline() {
        return deadlines.isEmpty() ? Instant.MAX : Collections.min(deadlines.values());
    }

    public CallReport report() {
        return new CallReport(
                id,
                revision,
                calling.tsi(),
                called.tsi(),
                forwardedFrom,
                bearer.service(),
                bearer.service().mode(),
                bearer.duplex(),
                bearer.broadcast(),
                priority,
                state,
                crv(),
                retention.forward(),
                retention.backward(),
                cells(true),
                cells(false),
                floor.talkingParty(),
                floor.queue().stream().map(Demand::user).toList(),
                warnings.isEmpty() ? null : warnings.get(0).by(),
                release == null ? null : release.cause(),
                release == null ? null : release.preemptedBy(),
                setUpAt,
                connectedAt,
                release == null ? null : release.at());
    }

    public Call revised() {
        return change(draft -> draft.revision++);
    }

    public Call noted(Instant now, Trace.Event event, String text) {
        return change(draft -> draft.trace = trace.with(new Trace.Entry(now, event, text)));
    }

    /** Enters a state. The timers of the old one stop. */
    public Call entering(CallState next, Instant now) {
        return change(draft -> {
            draft.state = next;
            draft.deadlines = Map.of();
            draft.connectedAt = next == CallState.CONNECTED ? now : connectedAt;
            draft.warningsGiven += next == CallState.PREEMPTING ? 1 : 0;
        });
    }

    /** Ringing goes on, and with it the timer that began with the offer. */
    Call alerting() {
        return change(draft -> draft.state = CallState.ALERTING);
    }

    Call released(Release how) {
        return entering(CallState.RELEASED, how.at()).change(draft -> {
            draft.release = how;
            draft.legs = List.of();
            draft.floor = Floor.IDLE;
            draft.warnings = List.of();
        });
    }

    /** Starts a timer, or with null stops it. */
    public Call withDeadline(CallTimer timer, @Nullable Instant at) {
        Map<CallTimer, Instant> changed = new EnumMap<>(CallTimer.class);
        changed.putAll(deadlines);
        changed.compute(timer, (key, old) -> at);
        return change(draft -> draft.deadlines = Collections.unmodifiableMap(changed));
    }

    /** Notes where a party is now. */
    Call withLocation(Tsi user, @Nullable Location at) {
        Party party = new Party(user, at);
        return isCalling(user) ? change(draft -> draft.calling = party) : change(draft -> draft.called = party);
    }

    Call forwardedTo(Tsi target) {
        return change(draft -> {
            draft.forwardedFrom = Stream.concat(forwardedFrom.stream(), Stream.of(called.tsi()))
                    .toList();
            draft.called = new Party(target, null);
        });
    }

    public Call withPriority(Priority changed) {
        return change(draft -> draft.priority = changed);
    }

    public Call withRetention(Retention changed) {
        return change(draft -> draft.retention = changed);
    }

    public Call withLegs(List<Leg> changed) {
        return change(draft -> draft.legs = changed);
    }

    /** Replaces the leg in that leg's cell. */
    public Call withLeg(Leg changed) {
        return withLegs(legs.stream()
                .map(leg -> leg.cell().equals(changed.cell()) ? changed : leg)
                .toList());
    }

    public Call withFloor(Floor changed) {
        return change(draft -> draft.floor = changed);
    }

    public Call withWarnings(List<Warning> changed) {
        return change(draft -> draft.warnings = changed);
    }

    private Call change(Consumer<Draft> edit) {
        Draft draft = new Draft(this);
        edit.accept(draft);
        return new Call(
                id,
                draft.revision,
                setUpAt,
                bearer,
                draft.calling,
                draft.called,
                draft.forwardedFrom,
                outsideCaller,
                draft.priority,
                draft.retention,
                draft.state,
                draft.legs,
                draft.floor,
                draft.deadlines,
                draft.warnings,
                draft.warningsGiven,
                draft.connectedAt,
                draft.release,
                draft.trace);
    }

    /** The components that can change. */
    private static final class Draft {
        int revision;
        Party calling;
        Party called;
        List<Tsi> forwardedFrom;
        Priority priority;
        Retention retention;
        CallState state;
        List<Leg> legs;
        Floor floor;
        Map<CallTimer, Instant> deadlines;
        List<Warning> warnings;
        int warningsGiven;

        @Nullable
        Instant connectedAt;

        @Nullable
        Release release;

        Trace trace;

        Draft(Call call) {
            revision = call.revision;
            calling = call.calling;
            called = call.called;
            forwardedFrom = call.forwardedFrom;
            priority = call.priority;
            retention = call.retention;
            state = call.state;
            legs = call.legs;
            floor = call.floor;
            deadlines = call.deadlines;
            warnings = call.warnings;
            warningsGiven = call.warningsGiven;
            connectedAt = call.connectedAt;
            release = call.release;
            trace = call.trace;
        }
    }
}
