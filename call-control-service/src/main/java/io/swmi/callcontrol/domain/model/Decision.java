package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command answers, and the facts that must be stored before anybody hears that answer. A command that is refused has
 * changed nothing itself, but the attempt may have raised an alarm.
 */
public record Decision<R>(@Nullable R result, @Nullable Refusal refusal, List<Fact> facts) {
    public R resultOrThrow() {
        if (refusal != null) {
            throw refusal;
        }
        return requireNonNull(result);
    }
}
