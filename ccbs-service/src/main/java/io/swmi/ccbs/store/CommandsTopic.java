package io.swmi.ccbs.store;

import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.TopicOwner;
import org.springframework.stereotype.Component;

/** Refills the commands topic with the policy's terms and every outstanding order, after Kafka has lost them. */
@Component
final class CommandsTopic implements TopicOwner {
    private final Transactions transactions;

    CommandsTopic(Transactions transactions) {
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
