package io.swmi.callcontrol.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.tracing.CallLog;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Counts radios' emergency calls, and logs an error for one that finds no destination, on the committing thread. */
@Component
final class EmergencyAlerts implements FactListener {
    private static final Logger LOG = LoggerFactory.getLogger(EmergencyAlerts.class);

    private enum Outcome {
        ROUTED,
        NO_DESTINATION
    }

    private final Counters<Outcome> calls;

    EmergencyAlerts(MeterRegistry meters) {
        calls = new Counters<>(
                meters, "swmi.radio.emergency.calls", "Radios' calls to a PSAP", "outcome", List.of(Outcome.values()));
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.Announced announced && announced.message() instanceof EmergencyCall call) {
            calls.count(call.psap() == null ? Outcome.NO_DESTINATION : Outcome.ROUTED);
            if (call.psap() == null) {
                CallLog.withCall(
                        call.callId(), () -> LOG.error("Emergency call {} found no destination", call.callId()));
            }
        }
    }
}
