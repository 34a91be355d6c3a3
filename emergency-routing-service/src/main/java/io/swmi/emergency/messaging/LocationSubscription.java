package io.swmi.emergency.messaging;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.LocationReport;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.location.ReportRouter;
import io.swmi.emergency.store.IncidentStore;
import io.swmi.emergency.store.TetraCellStore;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Adds radios' LIP reports to their incidents, on a Kafka consumer's thread of its own, so that they delay no call. */
@Component
final class LocationSubscription implements Subscription<LocationReport> {
    private final IncidentStore incidentStore;
    private final ReportRouter reportRouter;
    private final TetraCellStore cells;

    LocationSubscription(IncidentStore incidentStore, ReportRouter reportRouter, TetraCellStore cells) {
        this.incidentStore = incidentStore;
        this.reportRouter = reportRouter;
        this.cells = cells;
    }

    @Override
    public Topic topic() {
        return Topic.LOCATIONS;
    }

    @Override
    public List<Class<? extends LocationReport>> kinds() {
        return List.of(LocationReport.class);
    }

    @Override
    public void handle(List<LocationReport> messages, Checkpoint checkpoint) {
        Map<CellId, Position> positions = cells.all();
        incidentStore.join(
                messages.stream()
                        .map(message -> reportRouter.ofRadio(
                                Report.ofLip(HexFormat.of().parseHex(message.data()), message.at()),
                                message.from(),
                                message.cell(),
                                positions.get(message.cell())))
                        .toList(),
                checkpoint::run);
    }
}
