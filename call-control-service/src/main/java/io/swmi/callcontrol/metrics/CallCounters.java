package io.swmi.callcontrol.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Histograms;
import io.swmi.common.platform.messaging.DeadLetter;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Counts set-ups, releases, floor changes and short messages, on the committing thread. */
@Component
final class CallCounters implements FactListener {
    private enum Outcome {
        ADMITTED,
        WAITING,
        REFUSED
    }

    private enum PriorityClass {
        ORDINARY,
        PREEMPTIVE,
        EMERGENCY
    }

    private enum FloorEvent {
        GRANTED,
        INTERRUPTED,
        TIMER_EXPIRED
    }

    private enum MessageKind {
        DATA,
        STATUS,
        EMERGENCY_STATUS
    }

    private final Map<PriorityClass, Counters<Outcome>> setups = new EnumMap<>(PriorityClass.class);
    private final Counters<Cause> releases;
    private final Counters<Crv> preemptions;
    private final Counters<FloorEvent> floor;
    private final Counters<MessageKind> messages;
    private final Counter forwardings;
    private final Timer queueing;
    private final MeterRegistry meters;
    private final Clock clock;

    CallCounters(MeterRegistry meters, Clock clock) {
        this.clock = clock;
        this.meters = meters;
        for (PriorityClass priority : PriorityClass.values()) {
            setups.put(
                    priority,
                    new Counters<>(
                            meters,
                            "swmi.call.setups",
                            "Set-ups by their first answer",
                            "outcome",
                            List.of(Outcome.values()),
                            "priority",
                            priority.name().toLowerCase(Locale.ROOT)));
        }
        releases = new Counters<>(
                meters, "swmi.call.releases", "Calls that ended or were refused", "cause", List.of(Cause.values()));
        preemptions = new Counters<>(
                meters,
                "swmi.preemptions",
                "Calls, and cells of group calls, that were pre-empted",
                "victim_crv",
                IntStream.rangeClosed(0, Crv.TOTAL.value()).mapToObj(Crv::new).toList());
        floor = new Counters<>(meters, "swmi.floor.events", "Changes of talker", "event", List.of(FloorEvent.values()));
        messages = new Counters<>(
                meters,
                "swmi.short.messages",
                "Short messages that were accepted",
                "kind",
                List.of(MessageKind.values()));
        queueing = Histograms.of(
                meters,
                "swmi.call.queue.wait",
                "From the set-up of a call that was queued until it left the queue",
                100,
                500,
                1000,
                2000,
                5000,
                10_000,
                30_000,
                60_000);
        forwardings = Counter.builder("swmi.call.forwardings")
                .description("Steps of call forwarding")
                .register(meters);
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            count(changed.before(), changed.after());
        } else if (fact instanceof Fact.ShortMessageSent sent) {
            messages.count(
                    sent.message().isEmergency()
                            ? MessageKind.EMERGENCY_STATUS
                            : sent.message().data() == null ? MessageKind.STATUS : MessageKind.DATA);
        } else if (fact instanceof Fact.Announced announced && announced.message() instanceof DeadLetter letter) {
            meters.counter(DeadLetter.METRIC, "topic", letter.topic()).increment();
        }
    }

    private void count(@Nullable Call before, Call after) {
        if (before == null) {
            Priority priority = after.priority();
            requireNonNull(setups.get(
                            priority.isEmergency()
                                    ? PriorityClass.EMERGENCY
                                    : priority.isPreemptive() ? PriorityClass.PREEMPTIVE : PriorityClass.ORDINARY))
                    .count(
                            !after.isLive()
                                    ? Outcome.REFUSED
                                    : after.state().isWaiting() ? Outcome.WAITING : Outcome.ADMITTED);
        } else if (wasPreempted(before, after)) {
            preemptions.count(before.crv());
        }
        if (before != null && before.state() == CallState.QUEUED && after.state() != CallState.QUEUED) {
            queueing.record(Duration.between(after.setUpAt(), clock.instant()));
        }
        if (after.release() != null) {
            releases.count(after.release().cause());
        }
        if (after.forwardedFrom().size()
                > (before == null ? 0 : before.forwardedFrom().size())) {
            forwardings.increment(after.forwardedFrom().size()
                    - (before == null ? 0 : before.forwardedFrom().size()));
        }
        count(before == null ? Floor.IDLE : before.floor(), after.floor());
    }

    private void count(Floor before, Floor after) {
        if (Objects.equals(before.talkingParty(), after.talkingParty())) {
            return;
        }
        if (after.talker() != null) {
            floor.count(FloorEvent.GRANTED);
        }
        if (before.talker() != null && after.lastEnding() == TransmissionEnd.INTERRUPTED) {
            floor.count(FloorEvent.INTERRUPTED);
        }
        if (before.talker() != null && after.lastEnding() == TransmissionEnd.TIMER_EXPIRED) {
            floor.count(FloorEvent.TIMER_EXPIRED);
        }
    }

    private static boolean wasPreempted(Call before, Call after) {
        return after.release() != null
                ? after.release().cause() == Cause.PRE_EMPTED
                : after.legs().stream().anyMatch(leg -> leg.lostTo() != null && before.heldChannels(leg.cell()) > 0);
    }
}
