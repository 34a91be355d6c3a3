package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.function.Function;

/**
 * A unit of work for the deciding thread. Most are {@link One} command. An adapter has a kind of its own where it must
 * read the state to know its commands, as for a site's call identifier.
 *
 * @param <R> what its sender is answered
 */
public interface Job<R> {
    Lane lane();

    /**
     * On whose behalf it is sent: radios, sites or both. An emergency takes the earlier jobs of its senders along, so
     * that it never overtakes them.
     */
    default List<?> senders() {
        return List.of();
    }

    /** It must not block. */
    R run(Transaction transaction);

    /** What is to be committed with its facts. */
    default List<Sql> alsoStore(R result) {
        return List.of();
    }

    /** A single command. */
    record One<R>(Lane lane, Command<R> command) implements Job<R> {
        @Override
        public List<?> senders() {
            return Senders.of(command);
        }

        @Override
        public R run(Transaction transaction) {
            return transaction.decide(command);
        }
    }

    /** A read. What it returns must be immutable, since the state moves on. */
    record Query<R>(Lane lane, Function<State, R> query) implements Job<R> {
        @Override
        public R run(Transaction transaction) {
            return query.apply(transaction.state());
        }
    }
}
