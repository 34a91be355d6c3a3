package io.swmi.isi.messaging;

import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.TokenBucket;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.SpeechReceiver;
import io.swmi.common.platform.messaging.SpeechSender;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.Violation;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;

/** Relays a link's speech both ways, on threads and topics of its own, so that it never delays the signalling. */
final class SpeechRelay {
    /** A duplex call's frames and its digits, with room for bursts after a pause. */
    private static final int FRAMES_PER_CIRCUIT_AND_SECOND = 50;

    /** The link's two topics, and our own two. */
    record Ends(TopicRelay.End fromPeer, TopicRelay.End toPeer, TopicRelay.End ourIn, TopicRelay.End ourOut) {}

    private SpeechRelay() {}

    static List<Worker> workers(
            Mni home, Supplier<Peer> peer, Ends ends, Counters<Violation> refused, CloudEvents events, Clock clock) {
        Mni other = peer.get().network();
        TokenBucket rateLimit = new TokenBucket(PeerLink.BURST_SECONDS, clock::millis);
        SpeechSender in = new SpeechSender(ends.ourIn().broker(), ends.ourIn().topic(), events);
        SpeechSender out =
                new SpeechSender(ends.toPeer().broker(), ends.toPeer().topic(), events);
        SpeechReceiver.Listener inbound = frames -> frames.forEach(frame -> {
            if (!frame.from().equals(other) || !frame.to().equals(home)) {
                refused.count(Violation.WRONG_LINK);
            } else if (!rateLimit.tryAcquire(peer.get().settings().circuits() * FRAMES_PER_CIRCUIT_AND_SECOND)
                    || !in.offer(frame)) {
                refused.count(Violation.FLOOD);
            }
        });
        return List.of(
                new SpeechReceiver(
                        ends.fromPeer().broker(),
                        ends.fromPeer().topic(),
                        () -> true,
                        () -> refused.count(Violation.MALFORMED),
                        inbound),
                new SpeechReceiver(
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
}
