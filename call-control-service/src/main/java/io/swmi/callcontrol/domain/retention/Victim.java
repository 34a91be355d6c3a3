package io.swmi.callcontrol.domain.retention;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;

/**
 * A call as a candidate for pre-emption.
 *
 * @param cell where it was found; all that a group call stands to lose
 * @param ofCalledUser it is in the way because the called user is in it, not for its channel
 */
public record Victim(Call call, CellId cell, boolean ofCalledUser) {
    /** How many channels its going frees in a cell. */
    int frees(CellId where) {
        return isWhole() || cell.equals(where) ? call.heldChannels(where) : 0;
    }

    /** A group call that loses the way to its home is lost here altogether. */
    public boolean isWhole() {
        return !call.isGroup() || call.state() != CallState.CONNECTED || cell.equals(call.upstream());
    }

    public boolean isWarnedBy(CallId by) {
        return call.warnings().stream().anyMatch(warning -> warning.by().equals(by) && warning.covers(cell));
    }
}
