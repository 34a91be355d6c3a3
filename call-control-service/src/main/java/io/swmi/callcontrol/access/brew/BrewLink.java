package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.access.sitelink.Downlink;
import io.swmi.callcontrol.access.sitelink.Inbound;
import io.swmi.callcontrol.access.sitelink.Link;
import io.swmi.callcontrol.access.sitelink.Pieces;
import io.swmi.callcontrol.access.sitelink.Switchboard;
import io.swmi.callcontrol.access.sitelink.Window;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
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
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A station's socket: hands its messages to the writer and its speech to the relay. A bad message costs nothing but its count. */
final class BrewLink extends Link implements Inbound {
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
    record Surroundings(Switchboard board, Tsi serviceNumber, Clock clock, Counters<Fault> dropped) {}

    /** A station talks as soon as it has said so. Its first frames wait here for the commit that gives it the floor. */
    private static final class Undecided {
        final List<Frame> frames = new ArrayList<>();
        int messages;
    }

    /** A station's message, or with none what the passing of time brings about. */
    private record Turn(Lane lane, BrewLink link, @Nullable BrewMessage message) implements Job<Runnable> {
        @Override
        public Runnable run(Transaction transaction) {
            link.board.links().requireSpeaking(link, transaction.state());
            return message == null ? link.station.care(transaction) : link.station.decide(transaction, message);
        }
    }

    private final Surroundings around;
    private final Switchboard board;
    private final Station station;
    private final Pieces pieces = new Pieces(BrewCodec.BYTES_MAX);
    private final Window window = new Window();
    private final Map<UUID, Undecided> undecided = new HashMap<>();
    private final AtomicInteger registering = new AtomicInteger();

    BrewLink(Site site, Session session, Surroundings around) {
        super(site, session, around.board().links());
        this.around = around;
        board = around.board();
        station = new Station(new Post(
                site.location(),
                around.serviceNumber(),
                UUID::randomUUID,
                this::send,
                (reason, detail, call) -> board.traces().note(site.id(), reason, detail, call)));
    }

    @Override
    public void onBinary(ByteBuffer part, boolean last) throws InterruptedException {
        heard();
        BrewMessage message = null;
        try {
            message = pieces.add(part, last).map(BrewCodec::read).orElse(null);
            if (message instanceof Frame frame && frame.isInBand()) {
                speak(frame);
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
        heard();
    }

    @Override
    public void onClosed() {
        end(End.CLOSED);
    }

    /** A station has ended its calls by the time that it logs in again, and then announces all its radios. */
    @Override
    protected Runnable takeUp(Transaction transaction, Site now) {
        transaction.decide(new Command.ResetSite(now.id()));
        transaction.decide(new Command.LinkUp(now.id()));
        return () -> {};
    }

    @Override
    protected void giveUp(Transaction transaction, Site now) {
        transaction.decide(new Command.ResetSite(now.id()));
    }

    @Override
    protected void signal(Downlink message) {
        station.signal(message);
    }

    @Override
    protected void follow(Call call) {
        station.follow(call);
    }

    @Override
    protected void hear(SpeechFrame frame, Call call, boolean own) {
        station.hear(frame);
    }

    @Override
    protected void supervise() {
        if (station.needsCare()) {
            board.writer().submit(new Turn(Lane.ONGOING, this, null), Runnable::run, failure -> {});
        }
    }

    private void speak(Frame frame) {
        synchronized (undecided) {
            Undecided waiting = undecided.get(frame.id());
            if (waiting == null) {
                relay(frame);
            } else if (waiting.frames.size() < HELD_FRAMES_MAX) {
                waiting.frames.add(frame);
            } else {
                board.speech().refuse();
            }
        }
    }

    private void relay(Frame frame) {
        try {
            board.speech().relay(station.spoken(frame, around.clock().instant()), site.location());
        } catch (Refusal refusal) {
            // Not in the site's trace, which a second of these would fill.
            around.dropped().count(faultOf(refusal));
        }
    }

    private void submit(BrewMessage message) throws InterruptedException {
        Lane lane = lane(message);
        Runnable leave = window.enter(lane == Lane.EMERGENCY || message instanceof Signal);
        Runnable letGo = hold(message);
        board.writer()
                .submit(
                        new Turn(lane, this, message),
                        answer -> {
                            leave.run();
                            // Before the answer, which for the end of a burst forgets it.
                            letGo.run();
                            try {
                                answer.run();
                            } catch (Refusal refusal) {
                                drop(message, refusal);
                            }
                        },
                        failure -> {
                            leave.run();
                            letGo.run();
                            drop(
                                    message,
                                    failure instanceof Refusal refusal
                                            ? refusal
                                            : Refusal.unavailable(
                                                    "INTERNAL_ERROR", "the log of call control has the cause"));
                        });
    }

    /** Notes what must wait for this message's commit, and returns what lets it go. */
    private Runnable hold(BrewMessage message) {
        if (message instanceof Subscriber) {
            registering.incrementAndGet();
            return registering::decrementAndGet;
        }
        if (!(message instanceof Control asking)
                || (asking.step() != Step.GROUP_TX && asking.step() != Step.SIMPLEX_GRANTED)) {
            return () -> {};
        }
        synchronized (undecided) {
            Undecided waiting = undecided.computeIfAbsent(asking.id(), id -> new Undecided());
            waiting.messages++;
            return () -> {
                synchronized (undecided) {
                    if (--waiting.messages == 0) {
                        undecided.remove(asking.id());
                        waiting.frames.forEach(this::relay);
                    }
                }
            };
        }
    }

    /** A burst is never shed: the station has given the floor already, and would not stop the radio. */
    private Lane lane(BrewMessage message) {
        if (!(message instanceof Circuit setup) || setup.step() != Step.SETUP_REQUEST) {
            return Lane.ONGOING;
        }
        if (!Conversations.mayBeEmergency(setup)) {
            return Conversations.isShortNumber(setup.destination()) ? Lane.ONGOING : Lane.ORDINARY;
        }
        // It must overtake neither the login nor its radio's registration.
        return board.links().speaks(this) && registering.get() == 0 ? Lane.EMERGENCY : Lane.ONGOING;
    }

    private void send(BrewMessage message) {
        if (message instanceof Frame frame && frame.isInBand()) {
            outlet.addSpeech(BrewCodec.write(message));
        } else {
            outlet.add(BrewCodec.write(message));
            outlet.flush();
        }
    }

    /** A station only logs an error, so a set-up is rejected instead. */
    private void drop(@Nullable BrewMessage message, Refusal refusal) {
        around.dropped().count(faultOf(refusal));
        board.traces()
                .note(
                        site.id(),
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
            // A station says these once. Only a new login brings the two ends into step again.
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
