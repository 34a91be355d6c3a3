package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import java.util.List;

/** What a service reads from one topic, and what it does with it. Declare one as a bean and an inbox will feed it. */
public interface Subscription<M extends Message> {
    Topic topic();

    /** The messages that it understands. Others are passed over, since a newer release may send them. */
    List<Class<? extends M>> kinds();

    /**
     * Stores what the messages change, and the checkpoint in the same transaction.
     * After any exception, what was not stored is delivered again.
     */
    void handle(List<M> messages, Checkpoint checkpoint) throws InterruptedException;

    /** While true nothing is delivered, as on a standby. */
    default boolean isPaused() {
        return false;
    }
}
