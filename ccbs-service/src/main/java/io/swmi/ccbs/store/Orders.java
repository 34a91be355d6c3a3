package io.swmi.ccbs.store;

import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Owner;
import org.springframework.stereotype.Component;

/** Gives call control the terms and every outstanding order again, since one that Kafka has lost would never be answered. */
@Component
final class Orders implements Owner {
    private final Transactions transactions;

    Orders(Transactions transactions) {
        this.transactions = transactions;
    }

    @Override
    public Topic topic() {
        return Topic.CCBS_COMMANDS;
    }

    @Override
    public void refill() {
        transactions.repeatCommands();
    }
}
