package io.swmi.emergency.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.domain.sms.Sms;
import io.swmi.emergency.domain.sms.SmsPart;
import io.swmi.emergency.domain.sms.UserData;
import io.swmi.emergency.location.ReportRouter;
import io.swmi.emergency.location.ReportWriter;
import io.swmi.emergency.location.SmsReceiver;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes for SMS and eCall gateways. A response holds only its request's data and the incident's id. */
@Tag(name = "AML and eCall")
@Needs(write = Right.DISPATCH)
@RestController
@RequestMapping("/api/v1")
final class ReportApi {
    private static final int MSD_BYTES_MAX = 1024;
    private static final int ADDRESS_LENGTH_MAX = 64;

    /**
     * An SMS, as text or as octets.
     *
     * @param userData in hex
     * @param udh whether the user data start with a header
     * @param smsc the service centre address that the handset used
     */
    record SmsRequest(
            @Nullable String from,
            String to,
            @Nullable String smsc,
            @Nullable String text,
            @Nullable String userData,
            boolean udh) {
        SmsRequest {
            checkLength("to", Refusal.required("to", to), ADDRESS_LENGTH_MAX);
            checkLength("from", from, ADDRESS_LENGTH_MAX);
            checkLength("smsc", smsc, ADDRESS_LENGTH_MAX);
            checkLength("text", text, SmsPart.OCTETS_MAX);
            if ((text == null) == (userData == null)) {
                throw Refusal.invalid("an SMS has either text or userData");
            }
        }

        private static void checkLength(String field, @Nullable String value, int max) {
            if (value != null && value.length() > max) {
                throw Refusal.invalid(field, "may have at most " + max + " characters");
            }
        }
    }

    /** The incident's id is null in a dry run. */
    record Decoded(@JsonUnwrapped Msd msd, @Nullable UUID incidentId) {}

    private final SmsReceiver receiver;
    private final ReportRouter reportRouter;
    private final ReportWriter reportWriter;
    private final Clock clock;

    ReportApi(SmsReceiver receiver, ReportRouter reportRouter, ReportWriter reportWriter, Clock clock) {
        this.receiver = receiver;
        this.reportRouter = reportRouter;
        this.reportWriter = reportWriter;
        this.clock = clock;
    }

    @Operation(
            summary = "Hand over an AML SMS",
            description = "A part of a concatenated SMS gets a 202 until all are there.")
    @PostMapping("/aml/sms")
    ResponseEntity<SmsReceiver.Receipt> sms(@RequestBody SmsRequest sms) {
        String from = requireNonNullElse(sms.from, "");
        if (sms.userData == null) {
            return ResponseEntity.ok(receiver.receive(new Sms(from, sms.to, sms.smsc, sms.text, null, true)));
        }
        UserData content = UserData.of(parseUserData(sms.userData), sms.udh);
        return receiver.receive(
                        new SmsPart(from, sms.to, sms.smsc, sms.userData.toUpperCase(Locale.ROOT), content, false))
                .map(ResponseEntity::ok)
                .orElseGet(() -> ResponseEntity.accepted().body(new SmsReceiver.Receipt(null, null, null)));
    }

    @Operation(
            summary = "Hand over an MSD that an in-band modem has received",
            description = "One that cannot be decoded gets a 400, and is still kept raw in the caller's incident.")
    @PostMapping(path = "/ecall/msd", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    Decoded msd(
            @RequestBody(required = false) byte @Nullable [] body,
            @Parameter(description = "The vehicle's number") @RequestParam(defaultValue = "") String caller,
            @Parameter(description = "Decode it, and store nothing") @RequestParam(defaultValue = "false")
                    boolean dryRun) {
        byte[] octets = requireNonNullElse(body, new byte[0]);
        if (octets.length > MSD_BYTES_MAX) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    null,
                    "an MSD has 140 octets, and a body at most " + MSD_BYTES_MAX);
        }
        Report report = Report.ofMsd(octets, clock.instant());
        Caller number = caller.isBlank() ? null : SearchParameters.caller(caller);
        UUID incident = dryRun || (report.msd() == null && number == null)
                ? null
                : reportWriter.store(reportRouter.ofVehicle(report, number));
        return new Decoded(Msd.decode(octets), incident);
    }

    private static byte[] parseUserData(String hex) {
        if (hex.length() % 2 != 0
                || hex.length() > 2 * SmsPart.OCTETS_MAX
                || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw Refusal.invalid("userData", "must be at most " + SmsPart.OCTETS_MAX + " whole octets in hexadecimal");
        }
        return HexFormat.of().parseHex(hex);
    }
}
