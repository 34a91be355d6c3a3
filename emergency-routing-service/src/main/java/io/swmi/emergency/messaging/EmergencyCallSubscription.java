package io.swmi.emergency.messaging;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.common.platform.tracing.CallLog;
import io.swmi.emergency.domain.incident.Evidence;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.Routing;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.location.Reports;
import io.swmi.emergency.store.Joiner;
import io.swmi.emergency.store.TetraCells;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Brings radios' emergency calls, which call control has routed by itself, and emergency statuses to their incidents. */
@Component
final class EmergencyCallSubscription implements Subscription<Message> {
    private static final Logger LOG = LoggerFactory.getLogger(EmergencyCallSubscription.class);

    private final Joiner joiner;
    private final Reports reports;
    private final TetraCells cells;

    EmergencyCallSubscription(Joiner joiner, Reports reports, TetraCells cells) {
        this.joiner = joiner;
        this.reports = reports;
        this.cells = cells;
    }

    @Override
    public Topic topic() {
        return Topic.EMERGENCIES;
    }

    @Override
    public List<Class<? extends Message>> kinds() {
        return List.of(EmergencyCall.class, EmergencyStatus.class);
    }

    @Override
    public void handle(List<Message> messages, Checkpoint checkpoint) {
        Map<CellId, Position> positions = cells.all();
        joiner.join(
                messages.stream().map(message -> evidence(message, positions)).toList(), checkpoint::run);
        for (Message message : messages) {
            if (message instanceof EmergencyCall call) {
                CallLog.about(
                        call.callId(),
                        () -> LOG.info("A radio's emergency call has its incident, for PSAP {}", call.psap()));
            }
        }
    }

    private Evidence evidence(Message message, Map<CellId, Position> positions) {
        if (message instanceof EmergencyStatus status) {
            return reports.ofRadio(
                    Report.ofEmergencyStatus(status.at()), status.from(), status.cell(), positions.get(status.cell()));
        }
        EmergencyCall call = (EmergencyCall) message;
        return new Evidence(Routing.of(call, positions.get(call.cell())), null);
    }
}
