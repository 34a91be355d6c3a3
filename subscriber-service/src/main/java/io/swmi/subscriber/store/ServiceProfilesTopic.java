package io.swmi.subscriber.store;

import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Refills the service profiles' topic after Kafka has lost it. */
@Component
final class ServiceProfilesTopic implements TopicOwner {
    private final TransactionTemplate transaction;
    private final ServiceProfileRows profiles;
    private final Outbox outbox;

    ServiceProfilesTopic(TransactionTemplate transaction, ServiceProfileRows profiles, Outbox outbox) {
        this.transaction = transaction;
        this.profiles = profiles;
        this.outbox = outbox;
    }

    @Override
    public Topic topic() {
        return Topic.SERVICE_PROFILES;
    }

    @Override
    public void refill() {
        transaction.executeWithoutResult(status -> outbox.append(profiles.after(null, BulkChange.PROFILES_MAX).stream()
                .map(profile -> Envelope.of(topic(), profile.message()))
                .toList()));
    }
}
