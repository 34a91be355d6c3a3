package io.swmi.common.messages;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the CCBS service tells call control. */
public sealed interface CcbsCommand extends Message {
    List<Class<? extends CcbsCommand>> KINDS = List.of(Order.class, Answer.class, Terms.class);

    /** What call control is to do for a request. */
    enum Step {
        /** Report on A and B. */
        MONITOR,
        /** Report on A and B, but A cannot be recalled now, so others may be served first. */
        SUSPEND,
        /** Reserve B for A. */
        GUARD,
        /** Reserve B, and recall A. */
        RECALL,
        /** Place the CCBS call. */
        CALL,
        /** Tell A, and forget the request. */
        END;

        public boolean holdsTarget() {
            return this == GUARD || this == RECALL || this == CALL;
        }
    }

    /**
     * All that call control is to do for a request, in place of every earlier order. Only a higher number counts, so an
     * order may come twice or late.
     *
     * @param seconds how long a guard or a recall lasts
     * @param notAfter until when the call may be placed: a user who accepted long ago is recalled anew
     * @param reason of an end; null if the call was completed
     */
    @Message.Type("io.swmi.ccbs.order")
    record Order(
            CcbsId request,
            int number,
            Step step,
            CallDetails call,
            Instant requestedAt,
            Instant expiresAt,
            int seconds,
            @Nullable Instant notAfter,
            @Nullable CcbsReason reason)
            implements CcbsCommand {
        public Order {
            Refusal.required("request", request);
            Refusal.required("step", step);
            Refusal.required("call", call);
            Refusal.required("requestedAt", requestedAt);
            Refusal.required("expiresAt", expiresAt);
            Refusal.inRange("seconds", seconds, 0, 60);
        }

        @Override
        public String key() {
            return request.toString();
        }
    }

    /** An outstanding request, as its user's radio lists it. */
    record Listed(CcbsId request, Tsi called, BasicService service, Instant expiresAt) {}

    /** For a radio: why its action was refused, or else the list that it asked for. */
    @Message.Type("io.swmi.ccbs.answer")
    record Answer(
            Tsi user, CcbsEvent.Action action, @Nullable CcbsReason refusal, List<Listed> requests)
            implements CcbsCommand {
        public Answer {
            Refusal.required("user", user);
            Refusal.required("action", action);
            requests = Refusal.listOf("requests", requests, 100);
        }

        @Override
        public String key() {
            return user.toString();
        }
    }

    /** The part of the CCBS policy that call control applies to requests from other networks. */
    @Message.Type("io.swmi.ccbs.terms")
    record Terms(long version, int maxPerTarget) implements CcbsCommand, Versioned {
        public static final String KEY = "ccbs-terms";

        @Override
        public String key() {
            return KEY;
        }
    }
}
