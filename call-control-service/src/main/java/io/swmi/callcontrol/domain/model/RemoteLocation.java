package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a user or a group's members are outside this SwMI.
 *
 * @param visited the SwMI that one of our users has migrated to
 * @param trunks those behind which a group has attached members
 */
public record RemoteLocation(Tsi tsi, @Nullable Mni visited, List<CellId> trunks) {
    public boolean isEmpty() {
        return visited == null && trunks.isEmpty();
    }
}
