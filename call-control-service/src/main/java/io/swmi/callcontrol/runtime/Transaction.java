package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Decision;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What a {@link Job} has on the deciding thread: the state to read, and the rules to give commands to. All that they decide is committed together. */
public final class Transaction {
    private final CallControl rules;
    private final Instant now;
    private final List<Fact> facts = new ArrayList<>(2);

    public Transaction(CallControl rules, Instant now) {
        this.rules = rules;
        this.now = now;
    }

    /** A refusal undoes no earlier command. */
    public <R> R decide(Command<R> command) {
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
