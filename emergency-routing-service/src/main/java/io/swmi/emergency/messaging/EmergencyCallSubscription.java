package io.swmi.emergency.messaging;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.store.Incidents;
import io.swmi.emergency.store.TetraCells;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens an incident for each emergency call that call control has routed by itself. */
@Component
final class EmergencyCallSubscription implements Subscription<EmergencyCall> {
    private final Incidents incidents;
    private final TetraCells cells;
    private final TransactionTemplate transaction;

    EmergencyCallSubscription(Incidents incidents, TetraCells cells, TransactionTemplate transaction) {
        this.incidents = incidents;
        this.cells = cells;
        this.transaction = transaction;
    }

    @Override
    public Topic topic() {
        return Topic.EMERGENCIES;
    }

    @Override
    public List<Class<? extends EmergencyCall>> kinds() {
        return List.of(EmergencyCall.class);
    }

    @Override
    public void handle(List<EmergencyCall> messages, Checkpoint checkpoint) {
        transaction.executeWithoutResult(status -> {
            checkpoint.run();
            Map<CellId, Position> positions = cells.all();
            incidents.open(messages.stream()
                    .map(call -> Incident.of(call, positions.get(call.cell())))
                    .toList());
        });
    }
}
