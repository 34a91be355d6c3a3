package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.writer.Lane;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.DeadLetter;
import io.swmi.common.platform.messaging.Subscription;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands a topic's messages to the writer, whose commit then holds the position too. Only the active replica reads. */
abstract class WriterSubscription<M extends Message> implements Subscription<M> {
    private static final Logger LOG = LoggerFactory.getLogger(WriterSubscription.class);

    /** Messages that have broken the rules. Delivered again, each would have the state loaded anew for ever. */
    private final Set<M> poisonous = ConcurrentHashMap.newKeySet();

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
    public void handle(List<M> messages, Checkpoint checkpoint) throws InterruptedException {
        try {
            // No time limit: giving up would deliver the messages again while they may still be committed.
            writer.submit(
                            Lane.INTERNAL,
                            control -> {
                                for (M message : messages) {
                                    applyUnlessPoisonous(control, message);
                                }
                                return messages.size();
                            },
                            count -> checkpoint.statements())
                    .get();
            if (!poisonous.isEmpty()) {
                messages.forEach(poisonous::remove);
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("the writer did not store the messages", e.getCause());
        }
    }

    private void applyUnlessPoisonous(CallControl control, M message) {
        if (!poisonous.isEmpty() && poisonous.contains(message)) {
            State state = control.state();
            state.announce(
                    Topic.DEAD_LETTERS,
                    new DeadLetter(
                            "call-control",
                            topic.nameIn(state.home()),
                            -1,
                            message.key(),
                            Message.typeOf(message.getClass()),
                            Base64.getEncoder().encodeToString(Json.bytes(message)),
                            "it could be read, but not applied; the log has the cause"));
            return;
        }
        try {
            apply(control, message);
            control.settle();
        } catch (RuntimeException e) {
            poisonous.add(message);
            LOG.error(
                    "A message of type {} has broken the rules and will go to the dead letters",
                    Message.typeOf(message.getClass()),
                    e);
            throw new IllegalStateException(e);
        }
    }

    @Override
    public final boolean isPaused() {
        return writer.role() != Writer.Role.ACTIVE;
    }
}
