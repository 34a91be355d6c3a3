package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A decision that waits for its commit. A refusal waits too, since it reveals a state that may not be stored yet. The
 * deciding thread makes it, and the committing thread runs its answer.
 */
record PendingCommit(
        @Nullable Request<?> request,
        List<Fact> facts,
        List<Sql> alsoStore,
        Runnable answer,
        Consumer<RuntimeException> onFailure) {
    static <R> PendingCommit of(Request<R> request, R result, List<Fact> facts) {
        return new PendingCommit(
                request,
                facts,
                request.job().alsoStore(result),
                () -> request.onResult().accept(result),
                request.onFailure());
    }

    static PendingCommit refused(Request<?> request, Refusal refusal, List<Fact> facts) {
        return new PendingCommit(
                request, facts, List.of(), () -> request.onFailure().accept(refusal), request.onFailure());
    }

    /** For a command of the writer itself, such as a timer's. */
    static PendingCommit internal(List<Fact> facts, Runnable onCommit) {
        return new PendingCommit(null, facts, List.of(), onCommit, failure -> {});
    }

    boolean isEmergency() {
        return request != null && request.isEmergency();
    }

    boolean hasRequest() {
        return request != null;
    }
}
