package io.swmi.callcontrol.writer;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request to the writer. {@code decide} runs on the deciding thread and must not block. Exactly one of
 * {@code onResult} and {@code onFailure} is then called, and they must not block either.
 *
 * @param alsoStore gives what is to be committed with the decision
 * @param madeNanos when it was asked for
 */
public record Command<R>(
        Lane lane,
        Function<CallControl, R> decide,
        @Nullable Function<R, List<Sql>> alsoStore,
        Consumer<R> onResult,
        Consumer<RuntimeException> onFailure,
        long madeNanos) {
    public Command(
            Lane lane,
            Function<CallControl, R> decide,
            @Nullable Function<R, List<Sql>> alsoStore,
            Consumer<R> onResult,
            Consumer<RuntimeException> onFailure) {
        this(lane, decide, alsoStore, onResult, onFailure, System.nanoTime());
    }

    boolean isEmergency() {
        return lane == Lane.EMERGENCY;
    }
}
