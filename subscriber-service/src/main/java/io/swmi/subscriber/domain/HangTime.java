package io.swmi.subscriber.domain;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import org.jspecify.annotations.Nullable;

/** How long a group's call may be silent. Null leaves that to the cells and the policy. */
public record HangTime(@JsonValue @Nullable Integer seconds) {
    public static final HangTime NONE = new HangTime(null);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public HangTime {
        if (seconds != null && (seconds < 1 || seconds > 3600)) {
            throw Refusal.invalid("a hang time is 1 to 3600 seconds, not " + seconds);
        }
    }
}
