package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Topic;

/** A bean that can publish a topic's content again if Kafka has lost it. Called by {@link TopicRefiller}'s thread. */
public interface TopicOwner {
    Topic topic();

    /**
     * Appends to the outbox all that a new reader needs. Readers drop what they have already, so it may be repeated. It
     * must keep each thing from changing between reading and appending it, or compaction would keep the older record.
     */
    void refill();

    /** While true, as on a standby, {@link #refill} is not called. */
    default boolean isPaused() {
        return false;
    }
}
