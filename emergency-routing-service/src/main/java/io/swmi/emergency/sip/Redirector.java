package io.swmi.emergency.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Counters;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.number.Classification;
import io.swmi.emergency.domain.number.Dialling;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.routing.CallAttempt;
import io.swmi.emergency.routing.Redaction;
import io.swmi.emergency.routing.Router;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * The stateless redirect server, called on the SIP stack's threads. It sends no provisional response, so a client repeats
 * its INVITE until the final one arrives, and an ACK is ignored.
 */
@Component
final class Redirector {
    private static final Logger LOG = LoggerFactory.getLogger(Redirector.class);

    private final Router router;
    private final Clock clock;
    private final String identity;
    private final RecentReplies recent = new RecentReplies();
    private final Counters<Reply.Kind> responses;
    private final Counter retransmissions;

    Redirector(Router router, Clock clock, SipSettings settings, MeterRegistry meters) {
        this.router = router;
        this.clock = clock;
        identity = settings.identity();
        responses = new Counters<>(
                meters,
                "swmi.sip.responses",
                "Final responses, without the repeated ones",
                "outcome",
                List.of(Reply.Kind.values()));
        retransmissions = Counter.builder("swmi.sip.retransmissions")
                .description("INVITEs that came again")
                .register(meters);
    }

    /** Empty for an ACK. */
    Optional<SIPResponse> answer(SIPRequest request) {
        if (request.getMethod().equals("ACK")) {
            return Optional.empty();
        }
        UUID transaction = transaction(request);
        Instant now = clock.instant();
        Optional<Reply> earlier = recent.find(transaction, now);
        Reply reply;
        if (request.getMethod().equals("INVITE") && earlier.isPresent()) {
            retransmissions.increment();
            reply = earlier.get();
        } else {
            reply = switch (request.getMethod()) {
                case "INVITE" -> invite(request, transaction, now);
                case "OPTIONS" -> Reply.capabilities(Reply.Kind.OK);
                // The INVITE has had its final response, so there is nothing left to cancel.
                case "CANCEL" -> Reply.of(earlier.isPresent() ? Reply.Kind.OK : Reply.Kind.NO_TRANSACTION);
                default -> Reply.capabilities(Reply.Kind.NOT_ALLOWED);
            };
            responses.count(reply.kind());
        }
        return Optional.of(reply.to(request, Long.toHexString(transaction.getLeastSignificantBits())));
    }

    private Reply invite(SIPRequest request, UUID transaction, Instant now) {
        try {
            Reply reply = request.getToTag() == null
                    ? route(new Invite(request), transaction)
                    : Reply.of(Reply.Kind.NO_TRANSACTION);
            recent.add(transaction, reply, now);
            return reply;
        } catch (RuntimeException bug) {
            LOG.error("An INVITE failed", Redaction.withoutMessage(bug));
            return Reply.of(Reply.Kind.FAILED);
        }
    }

    private Reply route(Invite invite, UUID id) {
        List<AccessNetworkInfo> accesses = invite.accesses();
        Caller caller = invite.caller().orElse(null);
        ServiceUrn service = invite.service().orElse(null);
        String dialled = null;
        if (service == null) {
            Dialling dialling = Dialling.of(invite.dialled().orElse(""), caller != null);
            Classification number = router.planFor(accesses).classify(dialling).orElse(null);
            if (number == null) {
                return Reply.of(Reply.Kind.NOT_EMERGENCY);
            }
            if (!number.ueDetectable()) {
                return Reply.alternativeService(number.service(), dialling.sim(), identity);
            }
            service = number.service();
            dialled = dialling.dialled();
        }
        return Reply.of(router.route(new CallAttempt(
                id,
                Channel.SIP,
                caller,
                dialled,
                service,
                invite.location(),
                accesses,
                invite.offersVideo(),
                invite.msd()
                        .map(octets -> Report.ofMsd(octets, clock.instant()))
                        .orElse(null),
                invite.isTest(),
                false)));
    }

    /** The same on every replica, and for an INVITE's CANCEL. */
    private static UUID transaction(SIPRequest request) {
        return UUID.nameUUIDFromBytes((request.getCallId().getCallId() + "\n" + request.getFromTag() + "\n"
                        + request.getCSeq().getSeqNumber() + "\n"
                        + request.getTopmostVia().getBranch())
                .getBytes(UTF_8));
    }
}
