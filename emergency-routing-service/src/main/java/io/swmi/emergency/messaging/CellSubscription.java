package io.swmi.emergency.messaging;

import io.swmi.common.messages.CellPlace;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.store.ProvisioningChanges;
import io.swmi.emergency.store.TetraCellStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores the positions of call control's cells, on the Kafka consumer's thread. */
@Component
final class CellSubscription implements Subscription<CellPlace> {
    private final ProvisioningChanges changes;
    private final TetraCellStore cells;

    CellSubscription(ProvisioningChanges changes, TetraCellStore cells) {
        this.changes = changes;
        this.cells = cells;
    }

    @Override
    public Topic topic() {
        return Topic.CELLS;
    }

    @Override
    public List<Class<? extends CellPlace>> kinds() {
        return List.of(CellPlace.class);
    }

    @Override
    public void handle(List<CellPlace> messages, Checkpoint checkpoint) {
        changes.change(version -> {
            checkpoint.run();
            messages.forEach(message -> cells.set(message.cell(), position(message)));
            return version;
        });
    }

    /** A cell without a usable position gets the default destinations. */
    private static @Nullable Position position(CellPlace place) {
        try {
            return place.deleted() ? null : Position.of(place.latitude(), place.longitude());
        } catch (Refusal unusable) {
            return null;
        }
    }
}
