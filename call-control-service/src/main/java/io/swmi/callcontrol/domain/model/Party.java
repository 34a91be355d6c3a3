package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** One end of a call. A group has no location, and neither has a user whom the call has not found. */
public record Party(Tsi tsi, @Nullable Location at) {
    public boolean isLocal() {
        return at != null && !at.cell().isTrunk();
    }

    /** In another SwMI, and so located on the trunk that leads there. */
    public boolean isRemote() {
        return at != null && at.cell().isTrunk();
    }

    public CellId cell() {
        return requireNonNull(at).cell();
    }
}
