package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.floor.Floor;
import io.swmi.callcontrol.domain.isi.IsiPath;
import io.swmi.callcontrol.domain.retention.Retention;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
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
import org.jspecify.annotations.Nullable;

/**
 * A call at one moment. It is immutable, so it can be stored and signalled while the next decision is being made.
 *
 * @param outsideCaller of a group call: the caller was not attached to the group, and takes part as its caller only
 * @param warnings what it has been warned of
 * @param path null while the call has touched no other SwMI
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
        @Nullable IsiPath path,
        Trace trace) {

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

    public Party party(Tsi user) {
        return isCalling(user) ? calling : called;
    }

    /** The trunk towards the SwMI that controls the floor, or null if that is this one. */
    public @Nullable CellId upstream() {
        return path == null ? null : path.upstream();
    }

    /** A connected group call goes on for as long as it has another channel, and its link to the group's home. */
    public boolean survivesLossOf(CellId cell) {
        return isGroup()
                && state == CallState.CONNECTED
                && !cell.equals(upstream())
                && legs.stream().anyMatch(leg -> leg.held() && !leg.cell().equals(cell));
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
        return Reports.of(this);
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
    public Call alerting() {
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

    /** Starts the timer of the call's length, unless there is no limit or the call is an emergency. */
    public Call limitedTo(int seconds, Instant now) {
        return seconds == 0 || priority.isEmergency()
                ? this
                : withDeadline(CallTimer.CALL_LENGTH, now.plusSeconds(seconds));
    }

    public Call withPath(IsiPath changed) {
        return change(draft -> draft.path = changed);
    }

    /** What was taken for a user in another network has turned out to be a group. */
    Call toGroup() {
        return change(draft -> {
            draft.bearer =
                    new Bearer(BasicService.of(true, bearer.service().mode()), bearer.duplex(), bearer.broadcast());
            draft.outsideCaller = true;
        });
    }

    /** Notes where a party is now. */
    Call withLocation(Tsi user, @Nullable Location at) {
        Party party = new Party(user, at);
        return isCalling(user) ? change(draft -> draft.calling = party) : change(draft -> draft.called = party);
    }

    public Call withCalled(Party party, List<Tsi> byWayOf) {
        return change(draft -> {
            draft.called = party;
            draft.forwardedFrom = byWayOf;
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
        return draft.call();
    }
}
