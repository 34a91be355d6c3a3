package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.DeadLetter;
import io.swmi.common.platform.messaging.Subscription;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Submits a topic's messages to the writer, on the inbox's thread. The writer's commit holds the topic's position too.
 * Only the active replica reads.
 */
class WriterSubscription<M extends Message> implements Subscription<M> {
    private static final Logger LOG = LoggerFactory.getLogger(WriterSubscription.class);

    /** Messages on which the rules have thrown. Each new delivery would make the writer load its state again. */
    private final Set<M> poisonous = ConcurrentHashMap.newKeySet();

    private final Writer writer;

    private final Topic topic;
    private final List<Class<? extends M>> kinds;
    private final Function<M, Command<?>> commandFor;

    /** The rules must not refuse what {@code commandFor} gives, since nobody is there to be told. */
    WriterSubscription(Writer writer, Topic topic, List<Class<? extends M>> kinds, Function<M, Command<?>> commandFor) {
        this.commandFor = commandFor;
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

    @Override
    public void handle(List<M> messages, Checkpoint checkpoint) throws InterruptedException {
        try {
            // No time limit: giving up would deliver the messages again while they may still be committed.
            writer.submit(new Batch(messages, checkpoint)).get();
            if (!poisonous.isEmpty()) {
                messages.forEach(poisonous::remove);
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("the writer did not store the messages", e.getCause());
        }
    }

    private void applyUnlessPoisonous(Transaction transaction, M message) {
        if (!poisonous.isEmpty() && poisonous.contains(message)) {
            transaction.decide(new Command.Publish(
                    Topic.DEAD_LETTERS,
                    new DeadLetter(
                            "call-control",
                            topic.nameIn(transaction.state().home()),
                            -1,
                            message.key(),
                            Message.typeOf(message.getClass()),
                            Base64.getEncoder().encodeToString(Json.bytes(message)),
                            "it could be read, but not applied; the log has the cause")));
            return;
        }
        try {
            transaction.decide(commandFor.apply(message));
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

    private final class Batch implements Job<Integer> {
        private final List<M> messages;
        private final Checkpoint checkpoint;

        Batch(List<M> messages, Checkpoint checkpoint) {
            this.messages = messages;
            this.checkpoint = checkpoint;
        }

        @Override
        public Lane lane() {
            return Lane.INTERNAL;
        }

        @Override
        public Integer run(Transaction transaction) {
            messages.forEach(message -> applyUnlessPoisonous(transaction, message));
            return messages.size();
        }

        @Override
        public List<Sql> alsoStore(Integer count) {
            return checkpoint.statements();
        }
    }
}
