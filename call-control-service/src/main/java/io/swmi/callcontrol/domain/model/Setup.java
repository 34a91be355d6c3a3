package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's request for a call.
 *
 * @param dialled a number in place of the called party; with neither, priority 15 means the emergency button
 * @param crv the forward value asked for (CRT-F), if any
 */
public record Setup(
        Tsi calling,
        @Nullable Tsi called,
        @Nullable String dialled,
        Priority priority,
        @Nullable Crv crv,
        Mode mode,
        Boolean duplex,
        Boolean broadcast) {
    /** EN 300 392-2, 14.8.20. */
    private static final Pattern NUMBER = Pattern.compile("[0-9*#+]{1,24}");

    public Setup {
        Refusal.required("calling", calling);
        priority = requireNonNullElse(priority, Priority.LOWEST);
        if (dialled != null && (called != null || !NUMBER.matcher(dialled).matches())) {
            throw Refusal.invalid("dialled", "is up to 24 of 0-9 * # +, and stands in place of the called party");
        }
        if (dialled == null && !priority.isEmergency()) {
            Refusal.required("called", called);
        }
        mode = requireNonNullElse(mode, Mode.SPEECH);
        duplex = requireNonNullElse(duplex, false);
        broadcast = requireNonNullElse(broadcast, false);
    }

    /** Only emergency numbers can be dialled, so a number is taken for one until the rules have looked at it. */
    public boolean isUrgent() {
        return priority.isEmergency() || dialled != null;
    }
}
