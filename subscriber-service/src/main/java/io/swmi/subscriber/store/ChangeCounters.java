package io.swmi.subscriber.store;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.subscriber.domain.Kind;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Counts provisioning changes, after the commit. */
@Component
final class ChangeCounters {
    enum Change {
        CREATED,
        REPLACED,
        DELETED
    }

    private static final String SERVICE_PROFILE = "service_profile";

    private final MeterRegistry meters;

    ChangeCounters(MeterRegistry meters) {
        this.meters = meters;
        for (Change change : Change.values()) {
            Stream.of(Kind.values()).forEach(kind -> counter(kind.label(), change));
            counter(SERVICE_PROFILE, change);
        }
    }

    void count(Kind kind, Change change, int identities) {
        onCommit(counter(kind.label(), change), identities);
    }

    void countProfile(Change change) {
        onCommit(counter(SERVICE_PROFILE, change), 1);
    }

    private static void onCommit(Counter counter, int amount) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                counter.increment(amount);
            }
        });
    }

    private Counter counter(String kind, Change change) {
        return Counter.builder("swmi.identity.changes")
                .description("Subscribers, groups and service profiles that were provisioned")
                .tag("kind", kind)
                .tag("change", change.name().toLowerCase(Locale.ROOT))
                .register(meters);
    }
}
