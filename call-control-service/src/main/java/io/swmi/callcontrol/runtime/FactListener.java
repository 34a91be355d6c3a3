package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;

/** Hears of what has been committed, in order and on one thread at a time. It must not block. */
public interface FactListener {
    /** This replica has become active. The state may be read during this call only. */
    default void onActive(State state) {}

    void onFact(Fact fact);

    /** All facts and answers of a commit have been given out. */
    default void onBatchEnd() {}

    /** This replica is no longer active, and what happens next will not be heard of here. */
    default void onInactive() {}
}
