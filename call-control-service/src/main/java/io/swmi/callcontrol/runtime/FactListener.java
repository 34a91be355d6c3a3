package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;

/** Is given the facts that have been committed, in order and on the committing thread. It must not block. */
public interface FactListener {
    /** On the deciding thread: this replica has become active. The state may be read during this call only. */
    default void onActive(State state) {}

    void onFact(Fact fact);

    /** All facts and answers of a commit have been given out. */
    default void onBatchEnd() {}

    /** On the deciding thread: this replica is no longer active, and gets no more facts. */
    default void onInactive() {}
}
