package io.swmi.ccbs.messaging;

import io.swmi.ccbs.store.Transactions;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import java.util.List;
import org.springframework.stereotype.Component;

/** Passes call control's CCBS events to the rules, on the Kafka consumer's thread. */
@Component
final class EventSubscription implements Subscription<CcbsEvent> {
    private final Transactions transactions;

    EventSubscription(Transactions transactions) {
        this.transactions = transactions;
    }

    @Override
    public Topic topic() {
        return Topic.CCBS_EVENTS;
    }

    @Override
    public List<Class<? extends CcbsEvent>> kinds() {
        return CcbsEvent.KINDS;
    }

    @Override
    public void handle(List<CcbsEvent> events, Checkpoint checkpoint) {
        transactions.apply(ccbs -> {
            checkpoint.run();
            events.forEach(ccbs::onEvent);
            return events.size();
        });
    }
}
