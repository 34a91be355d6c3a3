package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a subscriber's incoming calls go instead, for each of the four conditions. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Forwarding(
        @Nullable Tsi unconditional,
        @Nullable Tsi busy,
        @Nullable Tsi noReply,
        @Nullable Tsi notReachable) {
    public static final Forwarding NONE = new Forwarding(null, null, null, null);

    public List<Tsi> targets() {
        return Stream.of(unconditional, busy, noReply, notReachable)
                .filter(Objects::nonNull)
                .toList();
    }
}
