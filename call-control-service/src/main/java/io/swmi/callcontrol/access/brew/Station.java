package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Service;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.SpeechFrame;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/**
 * Translates between one station's messages and the rules. The deciding thread, the committing thread and those that
 * carry speech call it, under its lock. A decision sends nothing: it returns what is to run after its commit.
 */
final class Station {
    private final Registrations registrations;
    private final GroupCalls groupCalls;
    private final IndividualCalls individualCalls;
    private final TextCommands texts;
    private final ShortData shortData;
    private final EmergencyDetector emergencies;

    Station(StationContext context) {
        emergencies = new EmergencyDetector(context);
        registrations = new Registrations(context);
        shortData = new ShortData(context);
        texts = new TextCommands(context, shortData);
        individualCalls = new IndividualCalls(context, texts);
        groupCalls = new GroupCalls(context, texts);
    }

    /** False for a confirmation that the SwMI does not wait for. */
    static boolean needsDecision(BrewMessage message) {
        return !(message instanceof Service
                || (message instanceof Frame frame && frame.content() == Content.SDS_REPORT)
                || (message instanceof Signal signal
                        && (signal.step() == Step.SETUP_ACCEPT || signal.step() == Step.CONNECT_CONFIRM)));
    }

    /** A burst is never shed: the station has granted the floor already, and would not stop the radio. */
    synchronized Lane laneOf(BrewMessage message) {
        if (emergencies.isEmergency(message)
                || (message instanceof Control control && individualCalls.isEmergency(control.id()))) {
            return Lane.EMERGENCY;
        }
        // A short number may be an emergency number that is newer than the station's last message.
        return message instanceof Circuit setup
                        && setup.step() == Step.SETUP_REQUEST
                        && !IndividualCalls.isShortNumber(setup.destination())
                ? Lane.ORDINARY
                : Lane.ONGOING;
    }

    synchronized Runnable decide(Transaction transaction, BrewMessage message) {
        emergencies.update(transaction.state(), message);
        long source = message instanceof GroupTx burst
                ? burst.talker()
                : message instanceof ShortTransfer header
                        ? header.source()
                        : message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST ? setup.source() : 0;
        registrations.registerAgainIfLost(transaction, source);
        return locked(dispatch(transaction, message));
    }

    private Runnable dispatch(Transaction transaction, BrewMessage message) {
        if (message instanceof Subscriber radio) {
            return registrations.change(transaction, radio);
        } else if (message instanceof ShortTransfer header) {
            return shortData.onHeader(header);
        } else if (message instanceof Frame frame) {
            return shortData.receive(transaction, frame, texts);
        } else if (message instanceof GroupTx burst) {
            return groupCalls.begin(transaction, burst);
        } else if (message instanceof Signal end
                && (end.step() == Step.GROUP_IDLE || (end.step() == Step.CALL_RELEASE && groupCalls.knows(end.id())))) {
            return groupCalls.end(transaction, end.id());
        }
        return individualCalls.decide(transaction, (Control) message);
    }

    synchronized boolean needsTick() {
        return registrations.needsTick() || groupCalls.needsTick() || individualCalls.needsTick();
    }

    /** Retries registrations and offers, ends silent bursts, and keeps talkers alive. */
    synchronized Runnable onTick(Transaction transaction) {
        registrations.retry(transaction);
        List<Runnable> answers = List.of(individualCalls.onTick(transaction), groupCalls.onTick(transaction));
        return locked(() -> answers.forEach(Runnable::run));
    }

    /** Tells the station what it does not know yet of the call as it is now. */
    synchronized void onCallChanged(Call call) {
        individualCalls.onCallChanged(call);
        groupCalls.onCallChanged(
                call, individualCalls.hasLeg(call.id(), call.floor().talkingParty()));
    }

    /** Call signals are ignored here: {@link #onCallChanged} has the whole call. */
    synchronized void signal(Downlink message) {
        if (message instanceof Downlink.DFacility facility) {
            texts.onFacility(facility);
        } else if (message instanceof Downlink.DSdsData data) {
            shortData.deliver(
                    data.from(), data.to(), data.bits(), HexFormat.of().parseHex(data.data()));
        } else if (message instanceof Downlink.DStatus status) {
            shortData.deliverStatus(status);
        } else if (message instanceof Downlink.Registered radio) {
            registrations.onRegistrationChanged(radio.to(), radio.groups());
        } else if (message instanceof Downlink.Deregistered radio) {
            registrations.onRegistrationChanged(radio.to(), null);
        }
    }

    synchronized SpeechFrame toSpeechFrame(Frame frame, Instant now) {
        Participant participant = groupCalls
                .participant(frame.id())
                .or(() -> individualCalls.participant(frame.id()))
                .orElseThrow(() -> StationContext.unknownCall(frame.id()));
        participant.lastFrameAt = now;
        return new SpeechFrame(
                participant.call,
                participant.radio,
                frame.content() == Content.DTMF ? SpeechFrame.Kind.DTMF : SpeechFrame.Kind.SPEECH,
                frame.bits(),
                frame.data());
    }

    synchronized void sendSpeech(SpeechFrame frame) {
        groupCalls.sendSpeech(frame);
        individualCalls.sendSpeech(frame);
    }

    private Runnable locked(Runnable answer) {
        return () -> {
            synchronized (this) {
                answer.run();
            }
        };
    }
}
