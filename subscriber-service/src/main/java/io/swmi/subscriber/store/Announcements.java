package io.swmi.subscriber.store;

import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.subscriber.domain.Identity;
import java.util.ArrayList;
import java.util.List;

/** Puts many profiles in the outbox, in rows so small that the relay can hold a round of them. */
final class Announcements {
    private static final int WEIGHT_PER_ROW = 1000;

    /** A profile's message is about as long as this many of a group's members. */
    private static final int WEIGHT_OF_PROFILE = 20;

    private final Outbox outbox;
    private final List<Envelope> waiting = new ArrayList<>();
    private int weight;

    Announcements(Outbox outbox) {
        this.outbox = outbox;
    }

    void add(Identity inForce) {
        waiting.add(Envelope.of(Topic.SUBSCRIBERS, inForce.profile()));
        weight += WEIGHT_OF_PROFILE + inForce.settings().users().size();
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
