package io.swmi.callcontrol.api;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.CallIndex;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.callcontrol.store.History;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Finds a call, live or released, and acts on it. A call leaves memory with the commit that puts it in the history, so
 * it is always in one of them. The request's thread calls it.
 */
@Component
final class CallFinder {
    private final Writer writer;
    private final History history;

    CallFinder(Writer writer, History history) {
        this.writer = writer;
        this.history = history;
    }

    Call get(CallId id) {
        return writer.read(state -> Optional.ofNullable(state.calls().find(id))).orElseGet(() -> released(id));
    }

    /** Returns the call as it is after the action and its commit. */
    CallReport act(Lane lane, Command.OnCall action) {
        try {
            return writer.decide(lane, action).report();
        } catch (Refusal refusal) {
            if (!refusal.reason().equals(Command.OnCall.NOT_LIVE)) {
                throw refusal;
            }
            throw Refusal.conflict(
                    "RELEASED",
                    "call " + action.call() + " was released with cause "
                            + requireNonNull(released(action.call()).release())
                                    .cause()
                                    .code());
        }
    }

    /** The newest first; with {@code live} absent, both kinds. */
    List<Call> list(@Nullable Boolean live, @Nullable Tsi party, @Nullable CallId before, int rows) {
        NavigableMap<CallId, Call> found = new TreeMap<>();
        if (live == null || live) {
            writer.read(state -> live(state.calls(), party, before, rows)).forEach(call -> found.put(call.id(), call));
        }
        if (live == null || !live) {
            history.list(party, before, rows).forEach(call -> found.put(call.id(), call));
        }
        return found.descendingMap().values().stream().limit(rows).toList();
    }

    private static List<Call> live(CallIndex calls, @Nullable Tsi party, @Nullable CallId before, int rows) {
        if (party != null) {
            return calls.of(party).stream()
                    .filter(call -> before == null || call.id().compareTo(before) < 0)
                    .toList();
        }
        return Paging.after(calls.all().descendingMap(), before, rows)
                .map(Map.Entry::getValue)
                .toList();
    }

    private Call released(CallId id) {
        return history.find(id).orElseThrow(() -> Refusal.notFound("call " + id));
    }
}
