package io.swmi.subscriber.store;

import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.subscriber.domain.Identity;
import java.util.ArrayList;
import java.util.List;

/** Appends many profiles to the outbox, in rows small enough for the relay to hold a batch of them in memory. */
final class ProfileBatcher {
    private static final int WEIGHT_PER_ROW = 1000;

    /** A profile's message is about as long as this many of a group's members. */
    private static final int WEIGHT_OF_PROFILE = 20;

    private final Outbox outbox;
    private final List<Envelope> waiting = new ArrayList<>();
    private int weight;

    ProfileBatcher(Outbox outbox) {
        this.outbox = outbox;
    }

    void add(Identity effective) {
        waiting.add(Envelope.of(Topic.SUBSCRIBERS, effective.profile()));
        weight += WEIGHT_OF_PROFILE + effective.settings().users().size();
        if (weight >= WEIGHT_PER_ROW) {
            flush();
        }
    }

    void flush() {
        outbox.append(waiting);
        waiting.clear();
        weight = 0;
    }
}
