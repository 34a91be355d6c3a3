package io.swmi.common.messages;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What call control tells the CCBS service: only what concerns it, so that its load does not grow with the calls. */
public sealed interface CcbsEvent extends Message {
    List<Class<? extends CcbsEvent>> KINDS = List.of(Busy.class, Observation.class, FromRadio.class);

    /**
     * A call has ended with cause 2.
     *
     * @param subscribed the caller has the right to ask, and to make that call
     * @param available the called user's network has CCBS
     */
    @Message.Type("io.swmi.ccbs.busy")
    record Busy(CallId callId, CallDetails call, boolean subscribed, boolean available, Instant at)
            implements CcbsEvent {
        public Busy {
            Refusal.required("callId", callId);
            Refusal.required("call", call);
            Refusal.required("at", at);
        }

        @Override
        public String key() {
            return callId.toString();
        }

        @Override
        public CallId concerns() {
            return callId;
        }
    }

    /** The result of an order at one side. */
    enum Progress {
        /** B is guarded, A is recalled, or the call is placed. Also if the order asks nothing of this side. */
        DONE,
        /** It could not be carried out, or no longer holds. */
        FAILED,
        /** The CCBS call has alerted B or been answered. */
        PRESENTED
    }

    /**
     * The state of A or of B.
     *
     * @param order the number of the order that {@code progress} is about; 0 before the first has arrived there
     * @param since when that order was carried out
     * @param obstacle why the request cannot go on at all
     * @param cause why the CCBS call has failed
     */
    record Side(
            int order,
            boolean free,
            Progress progress,
            Instant since,
            @Nullable CcbsReason obstacle,
            @Nullable CallId callId,
            @Nullable Cause cause) {
        public static final Side UNKNOWN = new Side(0, false, Progress.FAILED, Instant.EPOCH, null, null, null);

        public Side {
            Refusal.required("progress", progress);
            Refusal.required("since", since);
        }

        public boolean has(Progress wanted, int number) {
            return order == number && progress == wanted;
        }

        public Side failed() {
            return new Side(order, free, Progress.FAILED, since, obstacle, callId, cause);
        }

        public Side obstructed(CcbsReason reason) {
            return seen(false, reason);
        }

        public Side seen(boolean nowFree, @Nullable CcbsReason nowInTheWay) {
            return new Side(order, nowFree, progress, since, nowInTheWay, callId, cause);
        }
    }

    /**
     * The whole of what call control sees of a request, sent whenever that changes. Only a higher sequence counts.
     *
     * @param callerElsewhere A is in another SwMI
     */
    @Message.Type("io.swmi.ccbs.observation")
    record Observation(
            CcbsId request,
            int sequence,
            Side caller,
            Side target,
            @WhenAbsent("false") boolean callerElsewhere) implements CcbsEvent {
        public Observation(CcbsId request, int sequence, Side caller, Side target) {
            this(request, sequence, caller, target, false);
        }

        public Observation {
            Refusal.required("request", request);
            Refusal.required("caller", caller);
            Refusal.required("target", target);
        }

        @Override
        public String key() {
            return request.toString();
        }
    }

    /** What a user can do. */
    enum Action {
        REQUEST,
        LIST,
        CANCEL,
        ACCEPT,
        DECLINE
    }

    /**
     * A radio's action. The id tells a repetition of this message from a second press of the key.
     *
     * @param callId the busy call, for a request
     * @param request for a cancellation, null means all
     */
    @Message.Type("io.swmi.ccbs.from-radio")
    record FromRadio(
            UUID id,
            Tsi user,
            Action action,
            @Nullable CallId callId,
            @Nullable CcbsId request,
            Instant at) implements CcbsEvent {
        public FromRadio {
            Refusal.required("id", id);
            Refusal.required("user", user);
            Refusal.required("action", action);
            Refusal.required("at", at);
        }

        @Override
        public String key() {
            return user.toString();
        }
    }
}
