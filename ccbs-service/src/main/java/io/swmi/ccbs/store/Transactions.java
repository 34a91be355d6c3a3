package io.swmi.ccbs.store;

import static java.util.Objects.requireNonNull;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.CcbsRules;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs each change, from any thread, as a transaction under one lock that all replicas share. A change spreads from one A
 * to its Bs and their other As, so finer locks would deadlock, and the load does not need them.
 */
@Component
public final class Transactions implements TopicOwner {
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Queries queries;
    private final Outbox outbox;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();
    private final RequestMeters meters;
    private volatile Runnable onCommit = () -> {};

    private record Done<R>(R result, SqlRequestStore store) {}

    Transactions(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Queries queries,
            Outbox outbox,
            Clock clock,
            RequestMeters meters) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.queries = queries;
        this.outbox = outbox;
        this.clock = clock;
        this.meters = meters;
    }

    public <R> R apply(Function<CcbsRules, R> change) {
        try {
            Done<R> done = requireNonNull(transaction.execute(status -> {
                CcbsPolicy policy = lock();
                Instant now = clock.instant();
                SqlRequestStore store = new SqlRequestStore(jdbc, queries, policy, now);
                R result = change.apply(new CcbsRules(store, now, random));
                outbox.append(store.messages);
                return new Done<>(result, store);
            }));
            done.store().stateChanges.forEach(meters::stateChanged);
            done.store().refusals.forEach(meters::refused);
            if (!done.store().stateChanges.isEmpty()) {
                onCommit.run();
            }
            return done.result();
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.CONFLICT) {
                meters.refused(CcbsReason.valueOf(refusal.reason()));
            }
            throw refusal;
        }
    }

    /** Timers that are running keep their deadlines. */
    public void setPolicy(CcbsPolicy policy, Preconditions preconditions) {
        transaction.executeWithoutResult(status -> {
            preconditions.require(ETags.ofContent(lock()));
            long version = jdbc.sql("UPDATE policy SET version = version + 1, document = ? RETURNING version")
                    .param(Json.stored(policy))
                    .query(Long.class)
                    .single();
            outbox.append(Topic.CCBS_COMMANDS, new CcbsCommand.Terms(version, policy.maxPerTarget()));
        });
    }

    @Override
    public Topic topic() {
        return Topic.CCBS_COMMANDS;
    }

    /** Sends the policy's terms and every outstanding order again, after Kafka has lost them. */
    @Override
    public void refill() {
        transaction.executeWithoutResult(status -> {
            int maxPerTarget = lock().maxPerTarget();
            long version =
                    jdbc.sql("SELECT version FROM policy").query(Long.class).single();
            outbox.append(Topic.CCBS_COMMANDS, new CcbsCommand.Terms(version, maxPerTarget));
            outbox.append(queries.outstanding(null, Integer.MAX_VALUE).stream()
                    .map(request -> Envelope.of(Topic.CCBS_COMMANDS, request.order()))
                    .toList());
        });
    }

    void onCommit(Runnable listener) {
        onCommit = listener;
    }

    /** The time-out frees the lock of a replica that has frozen. */
    private CcbsPolicy lock() {
        String policy = jdbc.sql(
                        "SELECT document, set_config('idle_in_transaction_session_timeout', '5s', true) FROM policy FOR UPDATE")
                .query((row, number) -> row.getString(1))
                .single();
        return Json.read(policy, CcbsPolicy.class);
    }
}
