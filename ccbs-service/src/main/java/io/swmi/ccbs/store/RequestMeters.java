package io.swmi.ccbs.store;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestState;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.GaugeQueries;
import io.swmi.common.platform.Histograms;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The requests' metrics, counted after the commit. */
@Component
final class RequestMeters {
    private final Counters<RequestState> stateChanges;
    private final Counters<CcbsReason> cancellations;
    private final Counters<CcbsReason> refusals;
    private final Timer recalls;

    RequestMeters(Queries queries, GaugeQueries gauges, MeterRegistry meters) {
        stateChanges = new Counters<>(
                meters, "swmi.ccbs.moves", "Requests that entered a state", "state", List.of(RequestState.values()));
        cancellations = new Counters<>(
                meters,
                "swmi.ccbs.cancellations",
                "Requests that ended without their call",
                "reason",
                List.of(CcbsReason.values()));
        refusals = new Counters<>(
                meters, "swmi.ccbs.refusals", "Actions that were refused", "reason", List.of(CcbsReason.values()));
        recalls = Histograms.of(
                meters,
                "swmi.ccbs.recall.delay",
                "From when B is free and guarded until A is recalled, which includes the idle guard",
                50,
                250,
                1000,
                2500,
                5000,
                5500,
                7500,
                15_000,
                60_000);
        Stream.of(RequestState.values())
                .filter(state -> !state.hasEnded())
                .forEach(state -> Gauge.builder("swmi.ccbs.requests", () -> gauges.read(() -> queries.count(state)))
                        .description("Outstanding requests, of all replicas")
                        .tag("state", state.name().toLowerCase(Locale.ROOT))
                        .register(meters));
    }

    void stateChanged(Request request) {
        stateChanges.count(request.state());
        if (request.order().reason() != null) {
            cancellations.count(request.order().reason());
        }
        if (request.state() == RequestState.RECALLING) {
            request.timeBetween(RequestState.GUARDING, RequestState.RECALLING).ifPresent(recalls::record);
        }
    }

    void refused(CcbsReason reason) {
        refusals.count(reason);
    }
}
