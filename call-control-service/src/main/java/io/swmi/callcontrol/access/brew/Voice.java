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

/** A radio in a call, under the id by which the station knows that. */
final class Voice {
    private static final Logger LOG = LoggerFactory.getLogger(Voice.class);

    /** How often a talker's frames are reported to the rules, which do not see them. */
    private static final Duration SIGN_OF_LIFE = Duration.ofSeconds(10);

    final UUID id;
    final CallId call;
    final Tsi radio;
    Instant heardAt;
    private Instant reportedAt;

    Voice(UUID id, CallId call, Tsi radio, Instant now) {
        this.id = id;
        this.call = call;
        this.radio = radio;
        heardAt = now;
        reportedAt = now;
    }

    boolean hasSpoken() {
        return heardAt.isAfter(reportedAt);
    }

    /** Keeps a long transmission from being taken for a silent one. */
    void showLife(Transaction transaction) {
        State state = transaction.state();
        if (hasSpoken() && !transaction.now().isBefore(reportedAt.plus(SIGN_OF_LIFE))) {
            reportedAt = transaction.now();
            Call live = state.calls().find(call);
            if (live != null && live.floor().isTalking(radio)) {
                attempt(() -> transaction.decide(new Command.DemandFloor(live.id(), radio, DemandPriority.LOW)));
            }
        }
    }

    /** Gives the floor up, or the place in its queue. */
    void cease(Transaction transaction) {
        Call live = transaction.state().calls().find(call);
        if (live != null) {
            attempt(() -> transaction.decide(new Command.CeaseFloor(live.id(), radio)));
        }
    }

    Frame frame(SpeechFrame heard) {
        return new Frame(
                heard.kind() == SpeechFrame.Kind.DTMF ? Content.DTMF : Content.TRAFFIC, id, heard.bits(), heard.data());
    }

    /** For what the station has not asked for, and so cannot be refused. The radio may have left the call meanwhile. */
    private static void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            LOG.debug("A step on a radio's behalf is refused", refusal);
        }
    }
}
