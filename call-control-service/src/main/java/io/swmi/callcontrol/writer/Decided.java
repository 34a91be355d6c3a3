package io.swmi.callcontrol.writer;

import io.swmi.callcontrol.domain.Decision;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A decision that waits for its commit. A refusal waits too, since it tells of a state that may not be stored yet. */
record Decided(List<Fact> facts, @Nullable Runnable alsoStore, Runnable answer, Consumer<RuntimeException> onFailure) {
    static <R> Decided of(Command<R> command, Decision<R> decision) {
        Consumer<R> store = command.alsoStore();
        return new Decided(
                decision.facts(),
                store == null ? null : () -> store.accept(decision.result()),
                () -> command.onResult().accept(decision.result()),
                command.onFailure());
    }

    static Decided refused(Command<?> command, Refusal refusal) {
        return new Decided(List.of(), null, () -> command.onFailure().accept(refusal), command.onFailure());
    }

    /** Of a timer, which nobody waits for. */
    static Decided unasked(Decision<?> decision) {
        return new Decided(decision.facts(), null, () -> {}, failure -> {});
    }
}
