package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Topic;

/** The source of a topic's content. Declare one as a bean, and it is asked to fill the topic again if Kafka has lost it. */
public interface TopicOwner {
    Topic topic();

    /**
     * Appends to the outbox all that a new reader needs. Readers drop what they have already, so it may be repeated. It
     * must keep each thing from changing between reading and appending it, or compaction would keep the older record.
     */
    void refill();

    /** While true it is not asked, as on a standby. */
    default boolean isPaused() {
        return false;
    }
}
