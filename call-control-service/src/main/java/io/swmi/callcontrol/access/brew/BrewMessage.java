package io.swmi.callcontrol.access.brew;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message of the protocol, in either direction. Identities are SSIs in the home network. */
public sealed interface BrewMessage {
    /** The kinds of subscriber message. */
    enum Change {
        DEREGISTER(0),
        REGISTER(1),
        REREGISTER(2),
        AFFILIATE(8),
        DEAFFILIATE(9);

        final int type;

        Change(int type) {
            this.type = type;
        }
    }

    /** The steps of call control. */
    enum Step {
        GROUP_TX(2),
        GROUP_IDLE(3),
        SETUP_REQUEST(4),
        SETUP_ACCEPT(5),
        SETUP_REJECT(6),
        CALL_ALERT(7),
        /** From the called side: it has answered. */
        CONNECT_REQUEST(8),
        CONNECT_CONFIRM(9),
        CALL_RELEASE(10),
        SHORT_TRANSFER(11),
        SIMPLEX_GRANTED(12),
        SIMPLEX_IDLE(13);

        final int type;

        Step(int type) {
            this.type = type;
        }
    }

    /** What a frame holds. */
    enum Content {
        TRAFFIC(0),
        SDS_TRANSFER(1),
        SDS_REPORT(2),
        DTMF(3);

        final int type;

        Content(int type) {
            this.type = type;
        }
    }

    /** The groups are those that change. */
    record Subscriber(Change change, long issi, long seconds, long nanoseconds, List<Long> groups)
            implements BrewMessage {}

    /** A message about a call, a burst or a short message, which its sender has given an id. */
    sealed interface Identified extends BrewMessage {
        UUID id();
    }

    /** A message of call control. */
    sealed interface Control extends Identified {
        Step step();
    }

    /** A radio begins to talk to a group. Only version 1 has the name. */
    record GroupTx(
            UUID id,
            long talker,
            long group,
            int priority,
            @Nullable String name) implements Control {
        @Override
        public Step step() {
            return Step.GROUP_TX;
        }
    }

    /** A set-up or its answer. The one-byte fields are those of EN 300 392-2, 14.8. */
    record Circuit(
            Step step,
            UUID id,
            long source,
            long destination,
            String number,
            CallParameters parameters,
            @Nullable String name)
            implements Control {}

    /** The eleven one-byte fields of a {@link Circuit}, in their order. */
    record CallParameters(
            int priority,
            int service,
            int mode,
            int duplex,
            int method,
            int communication,
            int grant,
            int permission,
            int timeout,
            int ownership,
            int queued) {}

    /** A step with no more than a cause, or a grant and a permission. */
    record Signal(Step step, UUID id, int value, int permission) implements Control {
        public Signal(Step step, UUID id, int value) {
            this(step, id, value, 0);
        }
    }

    /** The header of short data: the sender and the recipient of the frame that follows. */
    record ShortTransfer(UUID id, long source, long destination) implements Control {
        @Override
        public Step step() {
            return Step.SHORT_TRANSFER;
        }
    }

    /** Speech or data. The length is as its sender gave it. */
    @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares the bytes.
    record Frame(Content content, UUID id, int bits, byte[] data) implements Identified {
        /** It goes with a call's speech, and not through the rules. */
        boolean isInBand() {
            return content == Content.TRAFFIC || content == Content.DTMF;
        }
    }

    /** A query or a report in JSON, none of which needs an answer. */
    record Service(int type, String json) implements BrewMessage {}
}
