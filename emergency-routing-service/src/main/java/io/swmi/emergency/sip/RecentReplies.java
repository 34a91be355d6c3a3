package io.swmi.emergency.sip;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A thread-safe cache of the responses to INVITEs, so that a retransmission gets the same one and is not routed again. */
final class RecentReplies {
    /** A client retransmits for 64 times T1. */
    private static final Duration KEEP = Duration.ofSeconds(32);

    /** Beyond this a retransmission is routed anew. It still opens no second incident, since its id is the same. */
    private static final int REPLIES_MAX = 8192;

    private record Sent(Reply reply, Instant at) {}

    private final Map<UUID, Sent> replies = new LinkedHashMap<>();

    synchronized Optional<Reply> find(UUID transaction, Instant now) {
        return Optional.ofNullable(replies.get(transaction))
                .filter(sent -> sent.at.plus(KEEP).isAfter(now))
                .map(Sent::reply);
    }

    synchronized void add(UUID transaction, Reply reply, Instant now) {
        replies.put(transaction, new Sent(reply, now));
        if (replies.size() > REPLIES_MAX) {
            replies.remove(replies.keySet().iterator().next());
        }
    }
}
