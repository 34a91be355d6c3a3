package io.swmi.callcontrol.writer;

import io.swmi.callcontrol.domain.Decision;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A decision that waits for its commit. A refusal waits too, since it tells of a state that may not be stored yet. */
record Decided(
        @Nullable Command<?> command,
        List<Fact> facts,
        List<Sql> alsoStore,
        Runnable answer,
        Consumer<RuntimeException> onFailure) {
    static <R> Decided of(Command<R> command, Decision<R> decision) {
        Function<R, List<Sql>> store = command.alsoStore();
        return new Decided(
                command,
                decision.facts(),
                store == null ? List.of() : store.apply(decision.result()),
                () -> command.onResult().accept(decision.result()),
                command.onFailure());
    }

    static Decided refused(Command<?> command, Refusal refusal) {
        return new Decided(
                command, List.of(), List.of(), () -> command.onFailure().accept(refusal), command.onFailure());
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
