package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Decision;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A {@link Job}'s access to the state and the rules, on the deciding thread. The facts of all its commands are
 * committed together.
 */
public final class Transaction {
    private final CallControl rules;
    private final Instant now;
    private final Consumer<Command<?>> observer;
    private final List<Fact> facts = new ArrayList<>(2);

    public Transaction(CallControl rules, Instant now) {
        this(rules, now, command -> {});
    }

    /** {@code observer} is shown each command before the rules are. */
    public Transaction(CallControl rules, Instant now, Consumer<Command<?>> observer) {
        this.observer = observer;
        this.rules = rules;
        this.now = now;
    }

    /** A refusal undoes no earlier command. */
    public <R> R decide(Command<R> command) {
        observer.accept(command);
        Decision<R> decision = rules.decide(command, now);
        facts.addAll(decision.facts());
        return decision.resultOrThrow();
    }

    public State state() {
        return rules.state();
    }

    public Instant now() {
        return now;
    }

    public List<Fact> facts() {
        return facts;
    }
}
