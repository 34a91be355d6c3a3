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
import io.swmi.callcontrol.access.sitelink.Downlink;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.SpeechFrame;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/**
 * Translates between one station and the rules, and holds none of its own. It is called by the deciding thread, by the
 * committing one and by those that carry speech. A decision sends nothing: it returns what is to run after its commit.
 */
final class Station {
    private final Radios radios;
    private final Bursts bursts;
    private final Conversations conversations;
    private final TextService texts;
    private final ShortData shortData;

    Station(Post post) {
        radios = new Radios(post);
        shortData = new ShortData(post);
        texts = new TextService(post, shortData);
        conversations = new Conversations(post, texts);
        bursts = new Bursts(post, texts);
    }

    /** The others only confirm what the SwMI has not waited for. */
    static boolean needsDecision(BrewMessage message) {
        return !(message instanceof Service
                || (message instanceof Frame frame && frame.content() == Content.SDS_REPORT)
                || (message instanceof Signal signal
                        && (signal.step() == Step.SETUP_ACCEPT || signal.step() == Step.CONNECT_CONFIRM)));
    }

    synchronized Runnable decide(Transaction transaction, BrewMessage message) {
        long source = message instanceof GroupTx burst
                ? burst.talker()
                : message instanceof ShortTransfer header
                        ? header.source()
                        : message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST ? setup.source() : 0;
        radios.reclaim(transaction, source);
        return locked(carryOut(transaction, message));
    }

    private Runnable carryOut(Transaction transaction, BrewMessage message) {
        if (message instanceof Subscriber radio) {
            return radios.change(transaction, radio);
        } else if (message instanceof ShortTransfer header) {
            return shortData.announce(header);
        } else if (message instanceof Frame frame) {
            return shortData.receive(transaction, frame, texts);
        } else if (message instanceof GroupTx burst) {
            return bursts.begin(transaction, burst);
        } else if (message instanceof Signal end
                && (end.step() == Step.GROUP_IDLE || (end.step() == Step.CALL_RELEASE && bursts.knows(end.id())))) {
            return bursts.end(transaction, end.id());
        }
        return conversations.decide(transaction, (Control) message);
    }

    synchronized boolean needsCare() {
        return radios.areUnsettled() || bursts.areTalking() || conversations.needCare();
    }

    /** Does what only the passing of time brings about. */
    synchronized Runnable care(Transaction transaction) {
        radios.tryAgain(transaction);
        List<Runnable> answers = List.of(conversations.care(transaction), bursts.care(transaction));
        return locked(() -> answers.forEach(Runnable::run));
    }

    /** Tells the station what it does not know yet of the call as it is now. */
    synchronized void follow(Call call) {
        conversations.follow(call);
        bursts.follow(call, conversations.hasLeg(call.id(), call.floor().talkingParty()));
    }

    /** What concerns calls follows from the calls themselves, which say more. */
    synchronized void signal(Downlink message) {
        if (message instanceof Downlink.DFacility facility) {
            texts.tell(facility);
        } else if (message instanceof Downlink.DSdsData data) {
            shortData.deliver(
                    data.from(), data.to(), data.bits(), HexFormat.of().parseHex(data.data()));
        } else if (message instanceof Downlink.DStatus status) {
            shortData.deliverStatus(status);
        } else if (message instanceof Downlink.Registered radio) {
            radios.changed(radio.to(), radio.groups());
        } else if (message instanceof Downlink.Deregistered radio) {
            radios.changed(radio.to(), null);
        }
    }

    synchronized SpeechFrame spoken(Frame frame, Instant now) {
        Voice voice = bursts.voice(frame.id())
                .or(() -> conversations.voice(frame.id()))
                .orElseThrow(() -> Post.unknownCall(frame.id()));
        voice.heardAt = now;
        return new SpeechFrame(
                voice.call,
                voice.radio,
                frame.content() == Content.DTMF ? SpeechFrame.Kind.DTMF : SpeechFrame.Kind.SPEECH,
                frame.bits(),
                frame.data());
    }

    synchronized void hear(SpeechFrame frame) {
        bursts.hear(frame);
        conversations.hear(frame);
    }

    private Runnable locked(Runnable answer) {
        return () -> {
            synchronized (this) {
                answer.run();
            }
        };
    }
}
