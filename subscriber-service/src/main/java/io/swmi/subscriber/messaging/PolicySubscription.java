package io.swmi.subscriber.messaging;

import io.swmi.common.messages.GeneralGrants;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.subscriber.store.GeneralGrantsCopy;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Copies the generally available CRV grants from call control's policy, on the Kafka consumer's thread. */
@Component
final class PolicySubscription implements Subscription<GeneralGrants> {
    private final GeneralGrantsCopy copy;
    private final TransactionTemplate transaction;

    PolicySubscription(GeneralGrantsCopy copy, TransactionTemplate transaction) {
        this.copy = copy;
        this.transaction = transaction;
    }

    @Override
    public Topic topic() {
        return Topic.POLICY;
    }

    @Override
    public List<Class<? extends GeneralGrants>> kinds() {
        return List.of(GeneralGrants.class);
    }

    @Override
    public void handle(List<GeneralGrants> messages, Checkpoint checkpoint) {
        transaction.executeWithoutResult(status -> {
            checkpoint.run();
            messages.forEach(message -> copy.set(message.crt()));
        });
    }
}
