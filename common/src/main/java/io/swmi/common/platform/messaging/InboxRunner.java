package io.swmi.common.platform.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Worker;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Starts and stops an {@link Inbox} for each subscription. Called by Spring's lifecycle and the readiness probe. */
@DependsOnDatabaseInitialization
final class InboxRunner implements SmartLifecycle, Readiness {
    private final List<Inbox<?>> inboxes = new ArrayList<>();

    InboxRunner(
            ObjectProvider<Subscription<?>> subscriptions,
            Broker broker,
            JdbcClient jdbc,
            Outbox outbox,
            CloudEvents events,
            @Value("${spring.application.name}") String service,
            MeterRegistry meters) {
        subscriptions.forEach(subscription -> inboxes.add(
                new Inbox<>(service, subscription, broker, new InboxOffsets(jdbc), outbox, events, meters)));
    }

    @Override
    public boolean isReady() {
        return inboxes.stream().allMatch(Inbox::isReady);
    }

    @Override
    public void start() {
        inboxes.forEach(Inbox::start);
    }

    @Override
    public void stop() {
        inboxes.forEach(Inbox::stop);
    }

    @Override
    public boolean isRunning() {
        return inboxes.stream().anyMatch(Inbox::isRunning);
    }

    /** Stops before the workers that it feeds. */
    @Override
    public int getPhase() {
        return Worker.PHASE + 1;
    }
}
