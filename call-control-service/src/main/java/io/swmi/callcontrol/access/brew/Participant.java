package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A radio in a call or a burst, with the id that its station uses for that. {@link Station} calls it under its lock.
 */
final class Participant {
    private static final Logger LOG = LoggerFactory.getLogger(Participant.class);

    /** How often a talker's frames are reported to the rules, which do not see them. */
    private static final Duration KEEP_ALIVE_INTERVAL = Duration.ofSeconds(10);

    final UUID id;
    final CallId call;
    final Tsi radio;
    Instant lastFrameAt;
    private Instant reportedAt;

    Participant(UUID id, CallId call, Tsi radio, Instant now) {
        this.id = id;
        this.call = call;
        this.radio = radio;
        lastFrameAt = now;
        reportedAt = now;
    }

    boolean hasSpoken() {
        return lastFrameAt.isAfter(reportedAt);
    }

    /** Keeps a long transmission from being taken for a silent one. */
    void keepAlive(Transaction transaction) {
        State state = transaction.state();
        if (hasSpoken() && !transaction.now().isBefore(reportedAt.plus(KEEP_ALIVE_INTERVAL))) {
            reportedAt = transaction.now();
            Call live = state.calls().find(call);
            if (live != null && live.floor().isTalking(radio)) {
                attempt(transaction, new Command.DemandFloor(call, radio, DemandPriority.LOW));
            }
        }
    }

    /** Gives up the floor, or the place in its queue. */
    void cease(Transaction transaction) {
        if (transaction.state().calls().find(call) != null) {
            attempt(transaction, new Command.CeaseFloor(call, radio));
        }
    }

    Frame frame(SpeechFrame heard) {
        return new Frame(
                heard.kind() == SpeechFrame.Kind.DTMF ? Content.DTMF : Content.TRAFFIC, id, heard.bits(), heard.data());
    }

    /** The station has not sent this command, so it is told of no refusal. The radio may have left the call. */
    private static void attempt(Transaction transaction, Command<?> command) {
        try {
            transaction.decide(command);
        } catch (Refusal refusal) {
            LOG.debug("A command on a radio's behalf is refused", refusal);
        }
    }
}
