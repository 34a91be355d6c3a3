package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestStore;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Envelope;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The PostgreSQL store for one transaction, on its thread. It caches reads, since that transaction holds the only lock. */
final class SqlRequestStore implements RequestStore {

    final List<Envelope> messages = new ArrayList<>();
    /** Each request as it entered another state. */
    final List<Request> stateChanges = new ArrayList<>();

    final List<CcbsReason> refusals = new ArrayList<>();

    private final JdbcClient jdbc;
    private final Queries queries;
    private final CcbsPolicy policy;
    private final Instant now;
    private final Map<CcbsId, Request> byId = new HashMap<>();
    private final Map<Tsi, List<Request>> byCaller = new HashMap<>();
    private final Map<Tsi, List<Request>> byTarget = new HashMap<>();

    SqlRequestStore(JdbcClient jdbc, Queries queries, CcbsPolicy policy, Instant now) {
        this.jdbc = jdbc;
        this.queries = queries;
        this.policy = policy;
        this.now = now;
    }

    @Override
    public CcbsPolicy policy() {
        return policy;
    }

    @Override
    public Optional<Request> find(CcbsId id) {
        return Optional.ofNullable(byId.get(id)).or(() -> queries.find(id));
    }

    @Override
    public List<Request> byCaller(Tsi caller) {
        return byCaller.computeIfAbsent(caller, queries::byCaller);
    }

    @Override
    public List<Request> byTarget(Tsi target) {
        return byTarget.computeIfAbsent(target, queries::byTarget);
    }

    @Override
    public Optional<Request> nextDue() {
        return queries.nextDue();
    }

    @Override
    public void save(@Nullable Request before, Request after) {
        jdbc.sql("""
                        INSERT INTO request (id, calling, called, state, due_at, ended_at, document) VALUES (?, ?, ?, ?, ?, ?, ?)
                        ON CONFLICT (id) DO UPDATE
                        SET state = excluded.state, due_at = excluded.due_at, ended_at = excluded.ended_at, document = excluded.document""")
                .params(Arrays.asList(
                        after.id().value(),
                        after.call().calling().bits(),
                        after.call().called().bits(),
                        after.state().name(),
                        after.dueAt().atOffset(ZoneOffset.UTC),
                        after.state().hasEnded() ? now.atOffset(ZoneOffset.UTC) : null,
                        Json.stored(after)))
                .update();
        byId.put(after.id(), after);
        byCaller.computeIfPresent(after.call().calling(), (user, queue) -> replaced(queue, after));
        byTarget.computeIfPresent(after.call().called(), (user, queue) -> replaced(queue, after));
        if (before == null || before.state() != after.state()) {
            stateChanges.add(after);
        }
    }

    @Override
    public Optional<CcbsEvent.Busy> busyCall(CallId id) {
        return queries.busyCall(id);
    }

    @Override
    public void retain(CcbsEvent.Busy busy) {
        jdbc.sql("INSERT INTO busy_call (id, ended_at, document) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                .params(busy.callId().value(), busy.at().atOffset(ZoneOffset.UTC), Json.stored(busy))
                .update();
    }

    @Override
    public boolean isNew(UUID radioMessage) {
        return jdbc.sql("INSERT INTO radio_message (id) VALUES (?) ON CONFLICT DO NOTHING")
                        .param(radioMessage)
                        .update()
                == 1;
    }

    @Override
    public void send(CcbsCommand command) {
        messages.add(Envelope.of(Topic.CCBS_COMMANDS, command));
        if (command instanceof CcbsCommand.Answer answer && answer.refusal() != null) {
            refusals.add(answer.refusal());
        }
    }

    private static List<Request> replaced(List<Request> queue, Request changed) {
        return Stream.concat(queue.stream().filter(request -> !request.id().equals(changed.id())), Stream.of(changed))
                .filter(request -> !request.state().hasEnded())
                .sorted(Request.QUEUE_ORDER)
                .toList();
    }
}
