package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.access.link.UplinkQueue;
import io.swmi.callcontrol.access.speech.SpeechRelay;
import io.swmi.callcontrol.access.transport.FrameAssembler;
import io.swmi.callcontrol.access.transport.FrameHandler;
import io.swmi.callcontrol.access.transport.LinkContext;
import io.swmi.callcontrol.access.transport.WebSocketLink;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Counters;
import jakarta.websocket.Session;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One station's link. It submits the station's messages to the writer and its speech to the relay, on the container's
 * thread; {@link Link} says who calls the rest. A bad message is counted and dropped, and the link stays open.
 */
final class BrewLink extends WebSocketLink implements FrameHandler {
    /** A second of speech. */
    private static final int HELD_FRAMES_MAX = 16;

    /** Why a message was dropped, for the metric. */
    enum Fault {
        MALFORMED,
        OVERSIZED,
        UNKNOWN,
        FOREIGN,
        REFUSED,
        UNAVAILABLE
    }

    /** What is the same for every link. */
    record Shared(LinkContext context, Tsi serviceNumber, Clock clock, Counters<Fault> dropped) {}

    /** A station sends speech right after its request. Those frames wait here for the commit that grants the floor. */
    private static final class HeldSpeech {
        final List<Frame> frames = new ArrayList<>();
        int messages;
    }

    /** One message of the station, or with none a tick. */
    private record StationJob(
            Lane lane,
            List<?> senders,
            BrewLink link,
            @Nullable BrewMessage message) implements Job<Runnable> {
        @Override
        public Runnable run(Transaction transaction) {
            link.context.links().requireCurrent(link, transaction.state());
            return message == null ? link.station.onTick(transaction) : link.station.decide(transaction, message);
        }
    }

    private final Shared shared;
    private final LinkContext context;
    private final Station station;
    private final FrameAssembler assembler = new FrameAssembler(BrewCodec.BYTES_MAX);
    private final UplinkQueue queue = new UplinkQueue();
    private final Map<UUID, HeldSpeech> heldSpeech = new HashMap<>();

    BrewLink(Site site, Session session, Shared shared) {
        super(site, session, shared.context());
        this.shared = shared;
        context = shared.context();
        station = new Station(new StationContext(
                site().location(),
                shared.serviceNumber(),
                UUID::randomUUID,
                this::send,
                (reason, detail, call) -> context.traces().note(site().id(), reason, detail, call)));
    }

    @Override
    public void onBinary(ByteBuffer part, boolean last) {
        markAlive();
        BrewMessage message = null;
        try {
            message = assembler.add(part, last).map(BrewCodec::read).orElse(null);
            if (message instanceof Frame frame && frame.isInBand()) {
                onSpeech(frame);
            } else if (message != null && Station.needsDecision(message)) {
                submit(message);
            }
        } catch (Refusal refusal) {
            drop(message, refusal);
        }
    }

    @Override
    public void onText(String part, boolean last) {
        if (last) {
            drop(null, Refusal.invalid("Brew has no text frames"));
        }
    }

    @Override
    public void onPong() {
        markAlive();
    }

    @Override
    public void onClosed() {
        queue.submitAll();
        end(End.CLOSED);
    }

    /** A station has ended its calls by the time that it logs in again, and then announces all its radios. */
    @Override
    protected Runnable onLogin(Transaction transaction) {
        transaction.decide(new Command.ResetSite(site().id()));
        transaction.decide(new Command.LinkUp(site().id()));
        return () -> {};
    }

    @Override
    protected void onLogout(Transaction transaction) {
        transaction.decide(new Command.ResetSite(site().id()));
    }

    @Override
    protected void signal(Downlink message) {
        station.signal(message);
    }

    @Override
    protected void onCallChanged(Call call) {
        station.onCallChanged(call);
    }

    @Override
    public void sendSpeech(SpeechFrame frame, Call call, boolean own) {
        station.sendSpeech(frame);
    }

    @Override
    protected void onTick() {
        if (station.needsTick()) {
            context.writer()
                    .submit(
                            new StationJob(Lane.ONGOING, List.of(site().id()), this, null),
                            Runnable::run,
                            failure -> {});
        }
    }

    private void onSpeech(Frame frame) {
        synchronized (heldSpeech) {
            HeldSpeech waiting = heldSpeech.get(frame.id());
            if (waiting == null) {
                relay(frame);
            } else if (waiting.frames.size() < HELD_FRAMES_MAX) {
                waiting.frames.add(frame);
            } else {
                context.speech().count(SpeechRelay.Outcome.REFUSED);
            }
        }
    }

    private void relay(Frame frame) {
        try {
            context.speech().relay(station.toSpeechFrame(frame, shared.clock().instant()), site().location());
        } catch (Refusal refusal) {
            // Not in the site's trace, which a second of these would fill.
            shared.dropped().count(faultOf(refusal));
        }
    }

    /** All messages of a station keep their order, since many of them do not name their radio. */
    private void submit(BrewMessage message) {
        // A registration also keeps its order with the radio's at other sites.
        List<?> senders = message instanceof Subscriber radio
                ? List.of(site().id(), Tsi.of(shared.serviceNumber().network(), radio.issi()))
                : List.of(site().id());
        StationJob job = new StationJob(station.laneOf(message), senders, this, message);
        Runnable releaseSpeech = holdSpeech(message);
        if (!queue.offer(job.lane(), site().id(), done -> submitNow(job, releaseSpeech, done))) {
            releaseSpeech.run();
            drop(message, Writer.overloaded());
        }
    }

    private void submitNow(StationJob job, Runnable releaseSpeech, Runnable done) {
        context.writer()
                .submit(
                        job,
                        answer -> {
                            done.run();
                            // First, since the answer to the end of a burst removes the burst.
                            releaseSpeech.run();
                            try {
                                answer.run();
                            } catch (Refusal refusal) {
                                drop(job.message(), refusal);
                            }
                        },
                        failure -> {
                            done.run();
                            releaseSpeech.run();
                            drop(job.message(), Writer.asRefusal(failure));
                        });
    }

    /** Holds back the speech that must wait for this message's commit, and returns what releases it. */
    private Runnable holdSpeech(BrewMessage message) {

        if (!(message instanceof Control asking)
                || (asking.step() != Step.GROUP_TX && asking.step() != Step.SIMPLEX_GRANTED)) {
            return () -> {};
        }
        synchronized (heldSpeech) {
            HeldSpeech waiting = heldSpeech.computeIfAbsent(asking.id(), id -> new HeldSpeech());
            waiting.messages++;
            return () -> {
                synchronized (heldSpeech) {
                    if (--waiting.messages == 0) {
                        heldSpeech.remove(asking.id());
                        waiting.frames.forEach(this::relay);
                    }
                }
            };
        }
    }

    private void send(BrewMessage message) {
        if (message instanceof Frame frame && frame.isInBand()) {
            sendQueue().addSpeech(BrewCodec.write(message));
        } else {
            sendQueue().add(BrewCodec.write(message));
            sendQueue().flush();
        }
    }

    /** A station only logs an error, so a set-up is rejected instead. */
    private void drop(@Nullable BrewMessage message, Refusal refusal) {
        shared.dropped().count(faultOf(refusal));
        context.traces()
                .note(
                        site().id(),
                        refusal.reason(),
                        (message instanceof Control control ? control.step() + ": " : "") + refusal.fault(),
                        null);
        if (message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST) {
            send(new Signal(
                    Step.SETUP_REJECT,
                    setup.id(),
                    (refusal.kind() == Refusal.Kind.UNAVAILABLE ? Cause.CONGESTION : Cause.NOT_ALLOWED).code()));
        } else if (refusal.kind() == Refusal.Kind.UNAVAILABLE
                && (message instanceof Subscriber || message instanceof Signal)) {
            // A station does not repeat these, so only a new login synchronises it again.
            end(End.NOT_ACTIVE);
        }
    }

    private static Fault faultOf(Refusal refusal) {
        return switch (refusal.kind()) {
            case INVALID -> refusal.reason().equals(BrewCodec.UNKNOWN) ? Fault.UNKNOWN : Fault.MALFORMED;
            case TOO_LARGE -> Fault.OVERSIZED;
            case UNAVAILABLE -> Fault.UNAVAILABLE;
            case NOT_FOUND, CONFLICT, STALE ->
                refusal.reason().matches("NOT_YOUR_RADIO|UNKNOWN_CALL") ? Fault.FOREIGN : Fault.REFUSED;
        };
    }
}
