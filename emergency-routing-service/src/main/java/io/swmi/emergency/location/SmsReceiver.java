package io.swmi.emergency.location;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.sms.Segment;
import io.swmi.emergency.domain.sms.Sms;
import io.swmi.emergency.domain.sms.SmsPart;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.IncidentStore;
import io.swmi.emergency.store.SmsPartStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/**
 * Reassembles and stores the SMS from SMPP and REST; {@code receive} returns after the commit, on the caller's thread. Its
 * own thread decodes the messages whose parts are overdue.
 */
@Component
@DependsOnDatabaseInitialization
public final class SmsReceiver extends Worker {
    private static final int PARTS_MAX = 16;
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);
    private static final Pattern INTERNATIONAL_EMERGENCY = Pattern.compile("\\+\\d{0,3}(112|911)");

    /**
     * The result for a complete message.
     *
     * @param reply the text to send back, for a test; the other two are null then
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Receipt(
            @Nullable UUID incidentId,
            @Nullable Report report,
            @Nullable String reply) {}

    private enum Outcome {
        HOME,
        ROAMER,
        TEST,
        REFUSED
    }

    private final ReportRouter reportRouter;
    private final ReportWriter reportWriter;
    private final IncidentStore incidentStore;
    private final SmsPartStore parts;
    private final Router router;
    private final Clock clock;
    private final AmlSettings settings;
    private final Counters<Outcome> outcomes;

    SmsReceiver(
            ReportRouter reportRouter,
            ReportWriter reportWriter,
            IncidentStore incidentStore,
            SmsPartStore parts,
            Router router,
            Clock clock,
            AmlSettings settings,
            MeterRegistry meters) {
        super("emergency-sms-parts");
        this.reportRouter = reportRouter;
        this.reportWriter = reportWriter;
        this.incidentStore = incidentStore;
        this.parts = parts;
        this.router = router;
        this.clock = clock;
        this.settings = settings;
        outcomes = new Counters<>(meters, "swmi.aml.sms", "Whole SMS", "outcome", List.of(Outcome.values()));
    }

    /** Empty while other parts of its message are still to come. */
    public Optional<Receipt> receive(SmsPart part) {
        Segment segment = part.content().segment();
        if (segment == null || segment.total() > PARTS_MAX) {
            return Optional.of(receive(SmsPart.join(List.of(part), segment == null)));
        }
        List<SmsPart> received = parts.add(part, clock.instant());
        return received.size() < segment.total() ? Optional.empty() : Optional.of(assemble(received, true));
    }

    /** Nothing here asks whether the sender is barred or suspended (GSMA NG.119, 6.4.1). */
    public Receipt receive(Sms sms) {
        Aml aml = sms.aml();
        Mcc country = router.homePlan().mcc();
        Caller caller = sms.from().isBlank() ? null : new Caller(sms.from()).dialledIn(country);
        boolean roamer = aml.handset()
                .roams()
                .or(() -> Optional.ofNullable(caller).flatMap(number -> number.isForeignIn(country)))
                .orElse(sms.usedVisitedSmsc());
        String destination = INTERNATIONAL_EMERGENCY.matcher(sms.to()).matches()
                ? sms.to().substring(sms.to().length() - 3)
                : sms.to();
        Optional<ServiceUrn> asked = router.serviceOf(destination, aml.handset().visited());
        if ((roamer || sms.usedVisitedSmsc()) && asked.isEmpty() && !settings.isDestination(destination)) {
            outcomes.count(Outcome.REFUSED);
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "NOT_AN_EMERGENCY_DESTINATION",
                    "to",
                    "a roamer's SMS is taken only for an emergency number or one of swmi.aml.destinations, not for "
                            + Refusal.quote(sms.to()));
        }
        String dialled = requireNonNullElse(aml.handset().emergencyNumber(), destination);
        ServiceUrn service = router.serviceOf(dialled, aml.handset().visited())
                .or(() -> asked)
                .orElse(ServiceUrn.SOS);
        Instant now = clock.instant();
        if (sms.isTest()) {
            incidentStore.saveRecords(List.of(new CallRecord(
                    UUID.randomUUID(), null, now, Channel.AML_SMS, caller, dialled, service, null, 0, true)));
            outcomes.count(Outcome.TEST);
            return new Receipt(null, null, Sms.TEST_REPLY);
        }
        Report report = Report.ofSms(sms, aml, roamer, now);
        UUID incident = reportWriter.store(reportRouter.ofHandset(report, caller, dialled, service));
        outcomes.count(roamer ? Outcome.ROAMER : Outcome.HOME);
        return new Receipt(incident, report, null);
    }

    /** The first part usually holds the position, so a message that stays incomplete is still worth reading. */
    @Override
    protected void work() throws InterruptedException {
        Instant before = clock.instant().minus(settings.partsWait());
        for (List<SmsPart> received : parts.incomplete(before)) {
            try {
                assemble(
                        received,
                        received.size()
                                == requireNonNull(received.get(0).content().segment())
                                        .total());
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.INVALID) {
                    throw refusal;
                }
            }
        }
        parts.deleteDone(before);
        awaitWakeUp(POLL_INTERVAL);
    }

    /** Stops before the {@link ReportWriter}, which it calls. */
    @Override
    public int getPhase() {
        return PHASE + 1;
    }

    private Receipt assemble(List<SmsPart> received, boolean complete) {
        String message = SmsPartStore.messageKey(received.get(0));
        try {
            Receipt receipt = receive(SmsPart.join(received, complete));
            parts.markDone(message);
            return receipt;
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.INVALID) {
                parts.markDone(message);
            }
            throw refusal;
        }
    }
}
