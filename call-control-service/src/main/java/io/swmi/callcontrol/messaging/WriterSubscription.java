package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Lane;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Subscription;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** Hands a topic's messages to the writer, whose commit then holds the position too. Only the active replica reads. */
abstract class WriterSubscription<M extends Message> implements Subscription<M> {
    private final Writer writer;

    private final Topic topic;
    private final List<Class<? extends M>> kinds;

    WriterSubscription(Writer writer, Topic topic, List<Class<? extends M>> kinds) {
        this.writer = writer;
        this.topic = topic;
        this.kinds = kinds;
    }

    @Override
    public final Topic topic() {
        return topic;
    }

    @Override
    public final List<Class<? extends M>> kinds() {
        return kinds;
    }

    /** Must not refuse, since nobody is there to be told. */
    abstract void apply(CallControl control, M message);

    @Override
    public final void handle(List<M> messages, Runnable checkpoint) throws InterruptedException {
        try {
            // No time limit: giving up would deliver the messages again while they may still be committed.
            writer.submit(
                            Lane.INTERNAL,
                            control -> {
                                for (M message : messages) {
                                    apply(control, message);
                                    control.settle();
                                }
                                return messages.size();
                            },
                            count -> checkpoint.run())
                    .get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("the writer did not store the messages", e.getCause());
        }
    }

    @Override
    public final boolean isPaused() {
        return writer.role() != Writer.Role.ACTIVE;
    }
}
