package io.swmi.callcontrol.runtime;

import java.util.function.Consumer;

/**
 * A job that waits for the writer. Exactly one of {@code onResult} and {@code onFailure} is called, on any thread, and
 * they must not block.
 *
 * @param submittedNanos on the monotonic clock
 */
record Request<R>(Job<R> job, Consumer<R> onResult, Consumer<RuntimeException> onFailure, long submittedNanos) {
    Lane lane() {
        return job.lane();
    }

    boolean isEmergency() {
        return lane() == Lane.EMERGENCY;
    }
}
