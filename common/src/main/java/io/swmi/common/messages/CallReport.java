package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call as the API shows it, and as the event that follows each of its changes. The revision rises with every change,
 * so that a reader can drop what comes late or twice.
 *
 * @param called who is called now, which after forwarding is the last user of the chain
 * @param forwardedFrom the users who forwarded the call, in order
 * @param cells where the call holds a channel
 * @param awaitedCells where it waits for one
 * @param peers the SwMIs to which it holds a circuit
 * @param warnedBy the call that is about to pre-empt this one
 * @param waitingCallers the users who have joined the call or have an emergency in it, and wait for a channel
 */
@Message.Type("io.swmi.call")
public record CallReport(
        CallId id,
        int revision,
        Tsi calling,
        Tsi called,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Tsi> forwardedFrom,
        BasicService service,
        Mode mode,
        boolean duplex,
        boolean broadcast,
        Priority priority,
        CallState state,
        Crv crv,
        Crv crvForward,
        @Nullable Crv crvBackward,
        List<CellId> cells,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CellId> awaitedCells,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Mni> peers,
        @Nullable Tsi talker,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Tsi> floorQueue,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CallId warnedBy,
        @Nullable Cause cause,
        @Nullable CallId preemptedBy,
        Instant setUpAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant connectedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant releasedAt,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @WhenAbsent("[]")
        List<Tsi> waitingCallers)
        implements Message {

    /** One in which no caller waits. */
    public CallReport(
            CallId id,
            int revision,
            Tsi calling,
            Tsi called,
            List<Tsi> forwardedFrom,
            BasicService service,
            Mode mode,
            boolean duplex,
            boolean broadcast,
            Priority priority,
            CallState state,
            Crv crv,
            Crv crvForward,
            @Nullable Crv crvBackward,
            List<CellId> cells,
            List<CellId> awaitedCells,
            List<Mni> peers,
            @Nullable Tsi talker,
            List<Tsi> floorQueue,
            @Nullable CallId warnedBy,
            @Nullable Cause cause,
            @Nullable CallId preemptedBy,
            Instant setUpAt,
            @Nullable Instant connectedAt,
            @Nullable Instant releasedAt) {
        this(
                id,
                revision,
                calling,
                called,
                forwardedFrom,
                service,
                mode,
                duplex,
                broadcast,
                priority,
                state,
                crv,
                crvForward,
                crvBackward,
                cells,
                awaitedCells,
                peers,
                talker,
                floorQueue,
                warnedBy,
                cause,
                preemptedBy,
                setUpAt,
                connectedAt,
                releasedAt,
                List.of());
    }

    @Override
    public boolean mayLinger() {
        return true;
    }

    @Override
    public String key() {
        return id.toString();
    }

    @Override
    public CallId concerns() {
        return id;
    }
}
