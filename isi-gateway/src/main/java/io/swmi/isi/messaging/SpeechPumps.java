package io.swmi.isi.messaging;

import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Allowance;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.SpeechFeed;
import io.swmi.common.platform.messaging.SpeechSender;
import io.swmi.isi.domain.Offence;
import io.swmi.isi.domain.Peer;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;

/** Carries a link's speech, both ways. It has threads and topics of its own, so that it never holds up the signalling. */
final class SpeechPumps {
    /** A duplex call's frames and its digits, with room for bursts after a pause. */
    private static final int FRAMES_PER_CIRCUIT_AND_SECOND = 50;

    private final List<Worker> workers;

    /** The link's two topics, and our own two. */
    record Ends(Pump.End fromPeer, Pump.End toPeer, Pump.End ourIn, Pump.End ourOut) {}

    SpeechPumps(Mni home, Supplier<Peer> peer, Ends ends, Counters<Offence> refused, CloudEvents events, Clock clock) {
        Mni other = peer.get().network();
        Allowance allowance = new Allowance(Link.BURST_SECONDS, clock::millis);
        SpeechSender in = new SpeechSender(ends.ourIn().broker(), ends.ourIn().topic(), events);
        SpeechSender out =
                new SpeechSender(ends.toPeer().broker(), ends.toPeer().topic(), events);
        SpeechFeed.Listener letIn = frames -> frames.forEach(frame -> {
            if (!frame.from().equals(other) || !frame.to().equals(home)) {
                refused.count(Offence.WRONG_LINK);
            } else if (!allowance.take(peer.get().settings().circuits() * FRAMES_PER_CIRCUIT_AND_SECOND)
                    || !in.offer(frame)) {
                refused.count(Offence.FLOOD);
            }
        });
        workers = List.of(
                new SpeechFeed(
                        ends.fromPeer().broker(),
                        ends.fromPeer().topic(),
                        () -> true,
                        () -> refused.count(Offence.MALFORMED),
                        letIn),
                new SpeechFeed(
                        ends.ourOut().broker(),
                        ends.ourOut().topic(),
                        () -> true,
                        () -> {},
                        frames -> frames.stream()
                                .filter(frame -> frame.to().equals(other))
                                .forEach(out::offer)),
                in,
                out);
    }

    List<Worker> workers() {
        return workers;
    }
}
