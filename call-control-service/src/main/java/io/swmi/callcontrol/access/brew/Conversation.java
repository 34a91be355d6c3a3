package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Terms;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** One radio's end of a call that its station takes for an individual one, and how much of it the station has been told. */
final class Conversation {
    private static final int GRANTED = 0;
    private static final int NOT_GRANTED = 1;

    /** In a confirmation a station inverts the grant: this gives its own radio the floor. */
    private static final int OWN_RADIO_TALKS = 3;

    private static final int RING_AND_ANSWER = 1;

    final Voice voice;

    /** The station has ended it, and must not be offered it again by news that was on its way. */
    boolean ended;

    boolean answered;

    /** The station had no channel, and is to be asked again. */
    boolean deferred;

    private final Post post;

    /** What the station asked for; null if it was offered the call. */
    private final @Nullable Circuit asked;

    /** Earlier revisions are from before the radio joined. */
    private final int firstRevision;

    private boolean accepted;
    private boolean alerted;
    private boolean connected;
    private boolean otherTalks;

    private Conversation(Post post, Voice voice, @Nullable Circuit asked, int firstRevision) {
        this.post = post;
        this.voice = voice;
        this.asked = asked;
        this.firstRevision = firstRevision;
    }

    static Conversation asked(Post post, Voice voice, Circuit setup, Call placed) {
        return new Conversation(post, voice, setup, placed.revision());
    }

    /** Rings the radio. It may be the caller, as after a CCBS recall, or one that has come here during its call. */
    static Conversation offered(Post post, Call call, Tsi radio) {
        Voice voice = new Voice(post.ids().get(), call.id(), radio, call.setUpAt());
        Tsi other = (call.isCalling(radio) ? call.called() : call.calling()).tsi();
        post.send(new Circuit(Step.SETUP_REQUEST, voice.id, other.ssi(), radio.ssi(), "", terms(call, 0), null));
        return new Conversation(post, voice, null, call.revision());
    }

    boolean isConnected() {
        return connected && !ended;
    }

    /** False once it is over. */
    boolean follow(Call call) {
        if (call.revision() < firstRevision) {
            return true;
        }
        Cause end = endingOf(call);
        if (end != null && !ended) {
            send(asked != null && !accepted ? Step.SETUP_REJECT : Step.CALL_RELEASE, end.code());
        } else if (!ended) {
            progress(call);
        }
        return end == null;
    }

    private void progress(Call call) {
        if (asked != null && !accepted) {
            accepted = true;
            send(Step.SETUP_ACCEPT, 0);
        }
        if (asked != null && !alerted && call.state() == CallState.ALERTING) {
            alerted = true;
            send(Step.CALL_ALERT, 0);
        }
        if (call.state() != CallState.CONNECTED
                || call.heldChannels(post.at().cell()) == 0
                || (asked == null && !answered)) {
            return;
        }
        boolean talksNow = call.floor().talker() != null && !call.floor().isTalking(voice.radio);
        if (!connected) {
            connected = true;
            if (asked == null) {
                otherTalks = !call.bearer().duplex() && !call.floor().isTalking(voice.radio);
                send(Step.CONNECT_CONFIRM, call.floor().isTalking(voice.radio) ? OWN_RADIO_TALKS : GRANTED);
            } else {
                post.send(new Circuit(
                        Step.CONNECT_REQUEST,
                        voice.id,
                        asked.source(),
                        asked.destination(),
                        asked.number(),
                        terms(call, 1),
                        null));
            }
        }
        if (talksNow != otherTalks && !call.floor().isTalking(voice.radio)) {
            send(talksNow ? Step.SIMPLEX_GRANTED : Step.SIMPLEX_IDLE, talksNow ? GRANTED : NOT_GRANTED);
        }
        otherTalks = talksNow;
    }

    private @Nullable Cause endingOf(Call call) {
        if (call.release() != null) {
            return call.release().cause();
        }
        if (call.isGroup()) {
            Leg leg = call.leg(post.at().cell());
            return leg == null ? Cause.SWMI_REQUESTED : leg.lostTo() != null && connected ? Cause.PRE_EMPTED : null;
        }
        if (!call.involves(voice.radio)) {
            // It has been forwarded for want of an answer.
            return Cause.TIMER_EXPIRED;
        }
        return post.at().equals(call.party(voice.radio).at()) ? null : Cause.SWMI_REQUESTED;
    }

    /** With no time-out, since the SwMI has the timers. */
    private static Terms terms(Call call, int ownership) {
        return new Terms(
                call.priority().value(),
                0,
                call.bearer().service().mode() == Mode.SPEECH ? 0 : 1,
                call.bearer().duplex() ? 1 : 0,
                RING_AND_ANSWER,
                0,
                GRANTED,
                0,
                0,
                ownership,
                0);
    }

    private void send(Step step, int value) {
        post.send(new Signal(step, voice.id, value));
    }
}
