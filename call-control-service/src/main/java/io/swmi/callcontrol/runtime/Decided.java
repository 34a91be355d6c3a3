package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Decision;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A decision that waits for its commit. A refusal waits too, since it tells of a state that may not be stored yet. */
record Decided(
        @Nullable Request<?> command,
        List<Fact> facts,
        List<Sql> alsoStore,
        Runnable answer,
        Consumer<RuntimeException> onFailure) {
    static <R> Decided of(Request<R> command, R result, List<Fact> facts) {
        return new Decided(
                command,
                facts,
                command.job().alsoStore(result),
                () -> command.onResult().accept(result),
                command.onFailure());
    }

    static Decided refused(Request<?> command, Refusal refusal, List<Fact> facts) {
        return new Decided(command, facts, List.of(), () -> command.onFailure().accept(refusal), command.onFailure());
    }

    /** Of a timer, which nobody waits for. */
    static Decided unasked(Decision<?> decision) {
        return unasked(decision, () -> {});
    }

    static Decided unasked(Decision<?> decision, Runnable onCommit) {
        return new Decided(null, decision.facts(), List.of(), onCommit, failure -> {});
    }

    boolean isEmergency() {
        return command != null && command.isEmergency();
    }

    boolean asked() {
        return command != null;
    }
}
