package io.swmi.emergency.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.TokenBucket;
import io.swmi.common.platform.web.WriteRules;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.report.Handset;
import io.swmi.emergency.routing.Redaction;
import io.swmi.emergency.routing.Router;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * The unauthenticated route to which handsets post AML, on the web server's threads. Responses have no body, and do not
 * reveal whether a form was stored. It is a plain servlet so that nothing reads the body before the limits apply.
 */
@Component
public final class AmlServlet extends HttpServlet {
    public static final String PATH = "/aml";

    private static final Logger LOG = LoggerFactory.getLogger(AmlServlet.class);
    private static final int BYTES_MAX = 16 << 10;

    /** Forms that may wait for the database. One that is still arriving does not count, so stalled ones keep none out. */
    private static final int AT_ONCE_MAX = 100;

    private static final Pattern SIGNED = Pattern.compile("(?s)(.*)&hmac=(\\p{XDigit}{40})\\s*");

    private enum Outcome {
        STORED(200),
        DRY_RUN(200),
        NOT_AML(200),
        NOT_SIGNED(200),
        TOO_LARGE(413),
        RATE_LIMITED(429),
        BUSY(503),
        NOT_STORED(503);

        private final int status;

        Outcome(int status) {
            this.status = status;
        }
    }

    private final ReportRouter reportRouter;
    private final ReportWriter reportWriter;
    private final Router router;
    private final Clock clock;
    private final AmlSettings settings;
    private final TokenBucket rate = new TokenBucket(1, () -> System.nanoTime() / 1_000_000);
    private final int formsPerSecond;
    private final Semaphore inFlight = new Semaphore(AT_ONCE_MAX);
    private final Counters<Outcome> outcomes;

    AmlServlet(
            ReportRouter reportRouter,
            ReportWriter reportWriter,
            Router router,
            Clock clock,
            AmlSettings settings,
            MeterRegistry meters) {
        this.reportRouter = reportRouter;
        this.reportWriter = reportWriter;
        this.router = router;
        this.clock = clock;
        this.settings = settings;
        formsPerSecond = settings.formsPerSecond();
        outcomes = new Counters<>(
                meters, "swmi.aml.forms", "Forms that were posted", "outcome", List.of(Outcome.values()));
        Gauge.builder("swmi.aml.forms.active", () -> AT_ONCE_MAX - inFlight.availablePermits())
                .description("Forms that are being stored")
                .register(meters);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
        if (!request.getMethod().equals("POST")) {
            response.setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
            response.setHeader(HttpHeaders.ALLOW, "POST");
            return;
        }
        Outcome outcome;
        try {
            outcome = read(request);
        } catch (IOException gone) {
            outcome = Outcome.NOT_STORED;
        }
        outcomes.count(outcome);
        response.setStatus(outcome.status);
        if (outcome.status > 413) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
    }

    private Outcome read(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > BYTES_MAX) {
            return Outcome.TOO_LARGE;
        }
        byte[] body = request.getInputStream().readNBytes(BYTES_MAX + 1);
        if (body.length > BYTES_MAX) {
            return Outcome.TOO_LARGE;
        }
        if (WriteRules.asksForDryRun(request)) {
            return Outcome.DRY_RUN;
        }
        if (!inFlight.tryAcquire()) {
            return Outcome.BUSY;
        }
        try {
            return rate.tryAcquire(formsPerSecond) ? store(body) : Outcome.RATE_LIMITED;
        } catch (Refusal databaseDown) {
            return Outcome.NOT_STORED;
        } catch (RuntimeException bug) {
            LOG.error("A form failed", Redaction.withoutMessage(bug));
            return Outcome.NOT_STORED;
        } finally {
            inFlight.release();
        }
    }

    private Outcome store(byte[] body) {
        String form = new String(body, UTF_8);
        Aml aml = Aml.ofForm(form);
        if (aml.isBlank()) {
            return Outcome.NOT_AML;
        }
        String key = settings.hmacKey();
        boolean signed = key != null && isSigned(body, key);
        if (!signed && settings.hmacRequired()) {
            return Outcome.NOT_SIGNED;
        }
        if (key != null && !signed) {
            aml = aml.withFault("hmac is missing or wrong");
        }
        Handset handset = aml.handset();
        // The number is from the SIM, so a national one is its home country's.
        Mcc country = handset.home().orElse(router.homePlan().mcc());
        String number = handset.number();
        String dialled = handset.emergencyNumber();
        reportWriter.store(reportRouter.ofHandset(
                Report.ofForm(form, aml, signed, handset.roams().orElse(false), clock.instant()),
                number == null ? null : new Caller(number).dialledIn(country),
                dialled,
                dialled == null
                        ? ServiceUrn.SOS
                        : router.serviceOf(dialled, handset.visited()).orElse(ServiceUrn.SOS)));
        return Outcome.STORED;
    }

    /** The last field is the HMAC-SHA1 of all that stands before it. */
    private static boolean isSigned(byte[] body, String key) {
        Matcher parts = SIGNED.matcher(new String(body, ISO_8859_1));
        return parts.matches()
                && MessageDigest.isEqual(
                        HexFormat.of().parseHex(parts.group(2)),
                        Hmac.of("HmacSHA1", key.getBytes(UTF_8), parts.group(1).getBytes(ISO_8859_1)));
    }
}
