package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An impending priority interruption (ETS 300 392-10-24, 3.1).
 *
 * @param cell the cell that a group call will lose, or null if the whole call will end
 */
public record Warning(CallId by, @Nullable CellId cell, Instant endsAt) {
    public boolean covers(CellId other) {
        return cell == null || cell.equals(other);
    }
}
