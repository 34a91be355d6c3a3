package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.CallParameters;
import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/**
 * One radio's end of what its station treats as an individual call, and which messages the station has been sent for
 * it. {@link Station} calls it under its lock.
 */
final class IndividualCall {
    private static final int GRANTED = 0;
    private static final int NOT_GRANTED = 1;

    /** In a confirmation a station inverts the grant: this gives its own radio the floor. */
    private static final int OWN_RADIO_TALKS = 3;

    private static final int RING_AND_ANSWER = 1;

    final Participant participant;

    /** The station has ended it, so an earlier revision that is committed later must not offer it again. */
    boolean ended;

    boolean answered;
    boolean emergency;

    /** The station had no channel, and is to be asked again. */
    boolean deferred;

    private final StationContext context;

    /** The station's set-up request; null if the station was offered the call. */
    private final @Nullable Circuit request;

    /** Earlier revisions are from before the radio joined. */
    private final int firstRevision;

    private boolean accepted;
    private boolean alerted;
    private boolean connected;
    private boolean otherTalks;

    private IndividualCall(
            StationContext context, Participant participant, @Nullable Circuit request, int firstRevision) {
        this.context = context;
        this.participant = participant;
        this.request = request;
        this.firstRevision = firstRevision;
    }

    static IndividualCall outgoing(StationContext context, Participant participant, Circuit setup, Call placed) {
        return new IndividualCall(context, participant, setup, placed.revision());
    }

    /** Rings the radio. It may be the caller, as after a CCBS recall, or one that has come here during its call. */
    static IndividualCall offered(StationContext context, Call call, Tsi radio) {
        Participant participant = new Participant(context.ids().get(), call.id(), radio, call.setUpAt());
        Tsi other = (call.isCalling(radio) || call.isGroup() ? call.called() : call.calling()).tsi();
        context.send(new Circuit(
                Step.SETUP_REQUEST, participant.id, other.ssi(), radio.ssi(), "", parameters(call, 0), null));
        return new IndividualCall(context, participant, null, call.revision());
    }

    boolean isConnected() {
        return connected && !ended;
    }

    /** Sends what this revision adds. Returns false once the call has ended for this radio. */
    boolean onCallChanged(Call call) {
        if (call.revision() < firstRevision) {
            return true;
        }
        emergency = call.priority().isEmergency();
        Cause end = endCause(call);
        if (end != null && !ended) {
            send(request != null && !accepted ? Step.SETUP_REJECT : Step.CALL_RELEASE, end.code());
        } else if (!ended) {
            progress(call);
        }
        return end == null;
    }

    private void progress(Call call) {
        if (request != null && !accepted) {
            accepted = true;
            send(Step.SETUP_ACCEPT, 0);
        }
        if (request != null && !alerted && call.state() == CallState.ALERTING) {
            alerted = true;
            send(Step.CALL_ALERT, 0);
        }
        if (call.state() != CallState.CONNECTED
                || call.heldChannels(context.at().cell()) == 0
                || (request == null && !answered)) {
            return;
        }
        boolean talksNow = call.floor().talker() != null && !call.floor().isTalking(participant.radio);
        if (!connected) {
            connected = true;
            if (request == null) {
                otherTalks = !call.bearer().duplex() && !call.floor().isTalking(participant.radio);
                send(Step.CONNECT_CONFIRM, call.floor().isTalking(participant.radio) ? OWN_RADIO_TALKS : GRANTED);
            } else {
                context.send(new Circuit(
                        Step.CONNECT_REQUEST,
                        participant.id,
                        request.source(),
                        request.destination(),
                        request.number(),
                        parameters(call, 1),
                        null));
            }
        }
        if (talksNow != otherTalks && !call.floor().isTalking(participant.radio)) {
            send(talksNow ? Step.SIMPLEX_GRANTED : Step.SIMPLEX_IDLE, talksNow ? GRANTED : NOT_GRANTED);
        }
        otherTalks = talksNow;
    }

    private @Nullable Cause endCause(Call call) {
        if (call.release() != null) {
            return call.release().cause();
        }
        Callers.Departure departure = call.callers().lastDeparture();
        if (departure != null && departure.user().equals(participant.radio) && call.isGroup()) {
            return departure.cause();
        }
        boolean wasRung = request == null
                && !call.isCalling(participant.radio)
                && call.callers().of(participant.radio) == null;
        if (wasRung && (call.isGroup() || call.state().isWaiting())) {
            // The call has gone on to a group, or waits again.
            return Cause.TIMER_EXPIRED;
        }
        if (call.isGroup()) {
            Leg leg = call.leg(context.at().cell());
            return leg == null ? Cause.SWMI_REQUESTED : leg.lostTo() != null && connected ? Cause.PRE_EMPTED : null;
        }
        if (!call.involves(participant.radio)) {
            // It has been forwarded on no reply.
            return Cause.TIMER_EXPIRED;
        }
        return context.at().equals(call.party(participant.radio).at()) ? null : Cause.SWMI_REQUESTED;
    }

    /** With no time-out, since the SwMI has the timers. */
    private static CallParameters parameters(Call call, int ownership) {
        return new CallParameters(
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
        context.send(new Signal(step, participant.id, value));
    }
}
