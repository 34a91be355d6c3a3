package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The service's read-only queries, for any thread. Outside {@link Transactions} a result may be stale at once. */
@Component
public final class Queries {
    private static final UUID BEFORE_ALL = new UUID(0, 0);

    private final JdbcClient jdbc;

    Queries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public CcbsPolicy policy() {
        return Json.read(
                jdbc.sql("SELECT document FROM policy").query(String.class).single(), CcbsPolicy.class);
    }

    public Optional<Request> find(CcbsId id) {
        return requests("id = ?", id.value()).stream().findFirst();
    }

    public List<Request> byCaller(Tsi caller) {
        return requests("calling = ? AND ended_at IS NULL", caller.bits()).stream()
                .sorted(Request.QUEUE_ORDER)
                .toList();
    }

    public List<Request> byTarget(Tsi target) {
        return requests("called = ? AND ended_at IS NULL", target.bits()).stream()
                .sorted(Request.QUEUE_ORDER)
                .toList();
    }

    /** In the order of their ids. */
    public List<Request> outstanding(@Nullable CcbsId after, int rows) {
        return requests(
                "ended_at IS NULL AND id > ? ORDER BY id LIMIT ?", after == null ? BEFORE_ALL : after.value(), rows);
    }

    public Optional<CcbsEvent.Busy> busyCall(CallId id) {
        return jdbc.sql("SELECT document FROM busy_call WHERE id = ?")
                .param(id.value())
                .query(String.class)
                .optional()
                .map(text -> Json.read(text, CcbsEvent.Busy.class));
    }

    Optional<Request> nextDue() {
        return requests("ended_at IS NULL ORDER BY due_at LIMIT 1").stream().findFirst();
    }

    int count(RequestState state) {
        return jdbc.sql("SELECT count(*) FROM request WHERE ended_at IS NULL AND state = ?")
                .param(state.name())
                .query(Integer.class)
                .single();
    }

    private List<Request> requests(String condition, Object... parameters) {
        return jdbc.sql("SELECT document FROM request WHERE " + condition)
                .params(parameters)
                .query((row, number) -> Json.read(row.getString(1), Request.class))
                .list();
    }
}
