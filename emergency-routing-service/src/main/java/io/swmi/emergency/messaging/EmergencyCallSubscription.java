package io.swmi.emergency.messaging;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.common.platform.tracing.CallLog;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.location.ReportRouter;
import io.swmi.emergency.store.IncidentStore;
import io.swmi.emergency.store.TetraCellStore;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Adds radios' emergency calls, emergency statuses and alarms to their incidents, on the Kafka consumer's thread. */
@Component
final class EmergencyCallSubscription implements Subscription<Message> {
    private static final Logger LOG = LoggerFactory.getLogger(EmergencyCallSubscription.class);

    private final IncidentStore incidentStore;
    private final ReportRouter reportRouter;
    private final TetraCellStore cells;

    EmergencyCallSubscription(IncidentStore incidentStore, ReportRouter reportRouter, TetraCellStore cells) {
        this.incidentStore = incidentStore;
        this.reportRouter = reportRouter;
        this.cells = cells;
    }

    @Override
    public Topic topic() {
        return Topic.EMERGENCIES;
    }

    @Override
    public List<Class<? extends Message>> kinds() {
        return List.of(EmergencyCall.class, EmergencyStatus.class, Alarm.class);
    }

    @Override
    public void handle(List<Message> messages, Checkpoint checkpoint) {
        Map<CellId, Position> positions = cells.all();
        incidentStore.join(
                messages.stream()
                        .filter(message -> !(message instanceof Alarm alarm) || asksForHelp(alarm))
                        .map(message -> input(message, positions))
                        .toList(),
                checkpoint::run);
        for (Message message : messages) {
            if (message instanceof EmergencyCall call) {
                CallLog.withCall(
                        call.callId(),
                        () -> LOG.info("A radio's emergency call has its incident, for PSAP {}", call.psap()));
            }
        }
    }

    /** Not a dispatcher's action, which may come after the incident has been purged, nor a disabled radio's ordinary attempt. */
    private static boolean asksForHelp(Alarm alarm) {
        return alarm.trigger() != Alarm.Trigger.OTHER
                && alarm.ended() == null
                && (alarm.acknowledged() == null || !alarm.acknowledged().at().isAfter(alarm.lastAttemptAt()));
    }

    private IncidentInput input(Message message, Map<CellId, Position> positions) {
        if (message instanceof Alarm alarm) {
            Position position = alarm.cell() == null ? null : positions.get(alarm.cell());
            return reportRouter
                    .ofRadio(Report.ofAlarm(alarm), alarm.radio(), alarm.cell(), position)
                    .asAttemptOf(alarm);
        }
        if (message instanceof EmergencyStatus status) {
            return reportRouter.ofRadio(
                    Report.ofEmergencyStatus(status.at()), status.from(), status.cell(), positions.get(status.cell()));
        }
        EmergencyCall call = (EmergencyCall) message;
        return IncidentInput.of(call, positions.get(call.cell()));
    }
}
