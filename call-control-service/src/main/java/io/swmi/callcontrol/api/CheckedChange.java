package io.swmi.callcontrol.api;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Senders;
import io.swmi.callcontrol.runtime.Transaction;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * A command between two reads of the state: the check of a request's precondition, and what is shown afterwards.
 *
 * @param check throws a refusal, or says whether the thing exists
 * @param show is given what {@code check} has said
 */
record CheckedChange<R>(Predicate<State> check, Command<?> command, BiFunction<State, Boolean, R> show)
        implements Job<R> {
    @Override
    public Lane lane() {
        return Lane.ONGOING;
    }

    @Override
    public List<?> senders() {
        return Senders.of(command);
    }

    @Override
    public R run(Transaction transaction) {
        boolean existed = check.test(transaction.state());
        transaction.decide(command);
        return show.apply(transaction.state(), existed);
    }
}
