package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call at one moment. It is immutable, so it can be stored and signalled while the next decision is being made.
 *
 * @param outsideCaller of a group call: the caller was not attached to the group, and takes part as its caller only
 * @param warnings what it has been warned of
 * @param path null while the call has touched no other SwMI
 * @param warningsGiven how often it has warned others
 * @param formerPriority what it was before an emergency raised it
 * @param ownerless of a group call: its caller has lost the right by which it owned the call
 * @param busyUser the first called user who was busy, before any forwarding
 * @param line null unless an emergency number was dialled in this SwMI
 * @param hasAlternative its origin has other PSAPs to try, so no other SwMI is to queue it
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
        Map<Timer, Instant> deadlines,
        List<Warning> warnings,
        int warningsGiven,
        @Nullable Instant connectedAt,
        @Nullable Release release,
        @Nullable IsiPath path,
        Trace trace,
        @WhenAbsent("{}") Callers callers,
        @WhenAbsent("null") @Nullable Priority formerPriority,
        @WhenAbsent("false") boolean ownerless,
        @WhenAbsent("null") @Nullable Tsi busyUser,
        @WhenAbsent("null") @Nullable EmergencyWait waiting,
        @WhenAbsent("null") @Nullable PsapLine line,
        @WhenAbsent("false") boolean hasAlternative) {

    /** The lowest CRV goes first (ETS 300 392-10-24, 4.1.1). Our choice among equals: the lowest priority, then the oldest. */
    public static final Comparator<Call> FIRST_TO_GO =
            Comparator.comparing(Call::crv).thenComparing(Call::priority).thenComparing(Call::id);

    /** The order of a cell's queue: by priority, then by age. */
    public static final Comparator<Call> FIRST_SERVED =
            Comparator.comparing(Call::priority).reversed().thenComparing(Call::id);

    /** A call that has been asked for and holds nothing yet. */
    public static Call requested(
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
                null,
                Trace.EMPTY,
                Callers.NONE,
                null,
                false,
                null,
                null,
                null,
                false);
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

    /** A user who is denied emergency priority reaches a PSAP too, at its own priority. */
    public boolean isEmergency() {
        return priority.isEmergency() || line != null;
    }

    /** Whether the free channels that it waits for are kept from calls behind it. */
    public boolean reservesChannels() {
        return state == CallState.PREEMPTING
                || (priority.isEmergency()
                        && !deadlines.containsKey(Timer.RETRY)
                        && (waiting == null || waiting.obstacle() == EmergencyWait.Obstacle.CHANNEL));
    }

    public boolean isCalling(Tsi user) {
        return calling.tsi().equals(user);
    }

    public boolean involves(Tsi party) {
        return isCalling(party) || called.tsi().equals(party);
    }

    public Party party(Tsi user) {
        return isCalling(user) ? calling : called;
    }

    /** Those who have the floor or wait for it, its {@link Caller}s, and the caller of a group call that waits. */
    public Stream<Tsi> askingUsers() {
        if (callers.all().isEmpty()) {
            return isGroup() && state.isWaiting()
                    ? Stream.of(calling.tsi())
                    : floor.demands().map(Demand::user);
        }
        return Stream.concat(
                floor.demands().map(Demand::user), callers.all().stream().map(Caller::user));
    }

    /** The trunk towards the SwMI that controls the floor, or null if that is this one. */
    public @Nullable CellId upstream() {
        return path == null ? null : path.upstream();
    }

    /** A connected group call goes on while it has another channel, and its link to the group's home. An emergency waits for a new channel. */
    public boolean survivesLossOf(CellId cell) {
        if (state != CallState.CONNECTED || cell.equals(upstream())) {
            return false;
        }
        return isGroup()
                ? callers.any(Caller::isActiveEmergency)
                        || legs.stream()
                                .anyMatch(leg -> leg.held() && !leg.cell().equals(cell))
                : priority.isEmergency() && !cell.isTrunk();
    }

    public CallDetails details(Tsi target, Crv crv) {
        return new CallDetails(
                calling.tsi(), target, bearer.service(), bearer.duplex(), bearer.broadcast(), priority, crv);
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
        return CallReports.of(this);
    }

    public Call revised() {
        return change(builder -> builder.revision++);
    }

    public Call traced(Instant now, Trace.Event event, String text) {
        return change(builder -> builder.trace = trace.with(new Trace.Entry(now, event, text)));
    }

    /** Moves to the state that the event leads to. The timers of the old state stop, except that an alert lets the ringing go on. */
    public Call after(CallEvent event, Instant now) {
        Invariant.check(event.isLegalIn(state), "an event is legal in the call's state", event);
        CallState next = requireNonNull(event.nextState());
        return change(builder -> {
            builder.state = next;
            builder.deadlines = event == CallEvent.ALERT ? deadlines : Map.of();
            builder.connectedAt = next == CallState.CONNECTED ? now : connectedAt;
            builder.waiting = next == CallState.CONNECTED ? null : waiting;
            builder.warningsGiven += next == CallState.PREEMPTING ? 1 : 0;
        });
    }

    public Call released(Release how) {
        return after(CallEvent.RELEASE, how.at()).change(builder -> {
            builder.release = how;

            builder.floor = Floor.IDLE;
            builder.warnings = List.of();
        });
    }

    /** Starts a timer, or with null stops it. */
    public Call withDeadline(Timer timer, @Nullable Instant at) {
        if (Objects.equals(deadlines.get(timer), at)) {
            return this;
        }
        Map<Timer, Instant> changed = new EnumMap<>(Timer.class);
        changed.putAll(deadlines);
        changed.compute(timer, (key, old) -> at);
        return change(builder -> builder.deadlines = Collections.unmodifiableMap(changed));
    }

    /** Starts the timer of the call's length, unless there is no limit or the call is an emergency. */
    public Call withLengthLimit(Policy policy, Instant now) {
        Duration limit = Timer.CALL_LENGTH.duration(policy);
        return limit.isZero() || priority.isEmergency() ? this : withDeadline(Timer.CALL_LENGTH, now.plus(limit));
    }

    public Call withPath(@Nullable IsiPath changed) {
        return change(builder -> builder.path = changed);
    }

    public Call withBearer(Bearer changed, boolean fromOutside) {
        return change(builder -> {
            builder.bearer = changed;
            builder.waiting = changed.service().isGroup() ? null : waiting;
            builder.outsideCaller = fromOutside;
        });
    }

    /** A group call that is not connected yet becomes that of another of its callers. */
    public Call withCalling(Party party) {
        return change(builder -> builder.calling = party);
    }

    /** Notes where a party is now. */
    public Call withLocation(Tsi user, @Nullable Location at) {
        Party party = new Party(user, at);
        return isCalling(user) ? change(builder -> builder.calling = party) : change(builder -> builder.called = party);
    }

    public Call withCalled(Party party, List<Tsi> byWayOf) {
        return change(builder -> {
            builder.called = party;
            builder.forwardedFrom = byWayOf;
        });
    }

    public Call withPriority(Priority changed, @Nullable Priority former) {
        return change(builder -> {
            builder.priority = changed;
            builder.formerPriority = former;
        });
    }

    public Call withCallers(Callers changed) {
        return changed.equals(callers) ? this : change(builder -> builder.callers = changed);
    }

    public Call withoutOwner() {
        return change(builder -> builder.ownerless = true);
    }

    public Call withBusyUser(@Nullable Tsi user) {
        return change(builder -> builder.busyUser = user);
    }

    public Call withWaiting(@Nullable EmergencyWait changed) {
        return change(builder -> builder.waiting = changed);
    }

    public Call withLine(@Nullable PsapLine changed, boolean alternative) {
        return change(builder -> {
            builder.line = changed;
            builder.hasAlternative = alternative;
        });
    }

    public Call withRetention(Retention changed) {
        return change(builder -> builder.retention = changed);
    }

    public Call withLegs(List<Leg> changed) {
        return change(builder -> builder.legs = changed);
    }

    /** Replaces the leg in that leg's cell. */
    public Call withLeg(Leg changed) {
        return withLegs(legs.stream()
                .map(leg -> leg.cell().equals(changed.cell()) ? changed : leg)
                .toList());
    }

    public Call withFloor(Floor changed) {
        return change(builder -> builder.floor = changed);
    }

    public Call withWarnings(List<Warning> changed) {
        return change(builder -> builder.warnings = changed);
    }

    private Call change(Consumer<CallBuilder> edit) {
        CallBuilder builder = new CallBuilder(this);
        edit.accept(builder);
        return builder.call();
    }
}
