package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import java.util.List;

/** A bean that handles the messages of one topic. Called by the thread of the {@link Inbox} that is made for it. */
public interface Subscription<M extends Message> {
    Topic topic();

    /** The message types that it handles. Others are ignored, since a newer release may send them. */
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
