package io.swmi.emergency.messaging;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.LocationReport;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.location.Reports;
import io.swmi.emergency.store.Joiner;
import io.swmi.emergency.store.TetraCells;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Brings radios' positions to their incidents. They have a topic of their own, so that no emergency call waits behind them. */
@Component
final class LocationSubscription implements Subscription<LocationReport> {
    private final Joiner joiner;
    private final Reports reports;
    private final TetraCells cells;

    LocationSubscription(Joiner joiner, Reports reports, TetraCells cells) {
        this.joiner = joiner;
        this.reports = reports;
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
        joiner.join(
                messages.stream()
                        .map(message -> reports.ofRadio(
                                Report.ofLip(HexFormat.of().parseHex(message.data()), message.at()),
                                message.from(),
                                message.cell(),
                                positions.get(message.cell())))
                        .toList(),
                checkpoint::run);
    }
}
