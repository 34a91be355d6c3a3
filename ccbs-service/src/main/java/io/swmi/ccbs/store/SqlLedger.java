package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.Ledger;
import io.swmi.ccbs.domain.Request;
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

/** The ledger of one transaction, which holds the lock. It remembers what it has read, since nobody else can change that. */
final class SqlLedger implements Ledger {

    final List<Envelope> messages = new ArrayList<>();
    /** Each request as it entered another state. */
    final List<Request> moves = new ArrayList<>();

    final List<CcbsReason> refusals = new ArrayList<>();

    private final JdbcClient jdbc;
    private final Tables tables;
    private final CcbsPolicy policy;
    private final Instant now;
    private final Map<CcbsId, Request> byId = new HashMap<>();
    private final Map<Tsi, List<Request>> byCaller = new HashMap<>();
    private final Map<Tsi, List<Request>> byTarget = new HashMap<>();

    SqlLedger(JdbcClient jdbc, Tables tables, CcbsPolicy policy, Instant now) {
        this.jdbc = jdbc;
        this.tables = tables;
        this.policy = policy;
        this.now = now;
    }

    @Override
    public CcbsPolicy policy() {
        return policy;
    }

    @Override
    public Optional<Request> find(CcbsId id) {
        return Optional.ofNullable(byId.get(id)).or(() -> tables.find(id));
    }

    @Override
    public List<Request> by(Tsi caller) {
        return byCaller.computeIfAbsent(caller, tables::by);
    }

    @Override
    public List<Request> on(Tsi target) {
        return byTarget.computeIfAbsent(target, tables::on);
    }

    @Override
    public Optional<Request> nextDue() {
        return tables.nextDue();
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
        byCaller.computeIfPresent(after.call().calling(), (user, line) -> replaced(line, after));
        byTarget.computeIfPresent(after.call().called(), (user, line) -> replaced(line, after));
        if (before == null || before.state() != after.state()) {
            moves.add(after);
        }
    }

    @Override
    public Optional<CcbsEvent.Busy> busyCall(CallId id) {
        return tables.busyCall(id);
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

    private static List<Request> replaced(List<Request> line, Request changed) {
        return Stream.concat(line.stream().filter(request -> !request.id().equals(changed.id())), Stream.of(changed))
                .filter(request -> !request.state().hasEnded())
                .sorted(Request.IN_LINE)
                .toList();
    }
}
