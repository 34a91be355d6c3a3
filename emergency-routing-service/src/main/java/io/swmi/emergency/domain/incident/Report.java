package io.swmi.emergency.domain.incident;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.WhenAbsent;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.report.Handset;
import io.swmi.emergency.domain.report.Lip;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.domain.report.Reading;
import io.swmi.emergency.domain.sms.Sms;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One AML, MSD, LIP, status or alarm message about a caller, with the fields that could be decoded. Stored as JSON.
 *
 * @param reason why a radio sent its position, as LIP numbers it
 * @param raw the message as it came; in hex if it came as octets
 * @param text the decoded text of an SMS that came as octets
 * @param alarm the radio's attempt, if call control's alarm has told of it
 */
public record Report(
        Channel channel,
        Instant receivedAt,
        @JsonUnwrapped Reading reading,
        boolean trusted,
        boolean roamer,
        @Nullable Handset handset,
        @Nullable Msd msd,
        @Nullable Integer reason,
        List<String> faults,
        String raw,
        @Nullable String text,
        @WhenAbsent("null") @Nullable Attempt alarm) {
    /** What a radio did to ask for help, where, and why it has no service if it has none. */
    public record Attempt(
            AlarmId id,
            Alarm.Trigger trigger,
            @Nullable CellId cell,
            @Nullable CallId callId,
            Alarm.@Nullable Refused refusal) {}

    private static final String STATUS_ZERO = "0000";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** A radio retransmits until it is acknowledged. An equal message after this time is a new report. */
    private static final Duration RADIO_REPEATS_WITHIN = Duration.ofSeconds(30);

    /** Trusted, because the mobile network has authenticated the sender. */
    public static Report ofSms(Sms sms, Aml aml, boolean roamer, Instant at) {
        String userData = sms.userData();
        return userData == null
                ? ofAml(Channel.AML_SMS, aml, true, roamer, at, requireNonNullElse(sms.text(), ""), null)
                : ofAml(Channel.AML_SMS, aml, true, roamer, at, userData, sms.text());
    }

    public static Report ofForm(String body, Aml aml, boolean signed, boolean roamer, Instant at) {
        return ofAml(Channel.AML_HTTPS, aml, signed, roamer, at, body, null);
    }

    private static Report ofAml(
            Channel channel, Aml aml, boolean trusted, boolean roamer, Instant at, String raw, @Nullable String text) {
        return new Report(
                channel, at, aml.reading(), trusted, roamer, aml.handset(), null, null, aml.faults(), raw, text, null);
    }

    /** An MSD that cannot be decoded is kept raw, with its fault. */
    public static Report ofMsd(byte[] octets, Instant at) {
        try {
            Msd msd = Msd.decode(octets);
            return new Report(
                    Channel.MSD,
                    at,
                    msd.reading(),
                    msd.positionCanBeTrusted(),
                    false,
                    null,
                    msd,
                    null,
                    List.of(),
                    HEX.formatHex(octets),
                    null,
                    null);
        } catch (Refusal fault) {
            return unreadable(Channel.MSD, octets, fault, at);
        }
    }

    public static Report ofLip(byte[] octets, Instant at) {
        try {
            Lip lip = Lip.decode(octets, at);
            return new Report(
                    Channel.LIP,
                    at,
                    lip.reading(),
                    true,
                    false,
                    null,
                    null,
                    lip.reason(),
                    List.of(),
                    HEX.formatHex(octets),
                    null,
                    null);
        } catch (Refusal fault) {
            return unreadable(Channel.LIP, octets, fault, at);
        }
    }

    /** The pre-coded status 0. */
    public static Report ofEmergencyStatus(Instant at) {
        return new Report(
                Channel.STATUS, at, Reading.NONE, true, false, null, null, null, List.of(), STATUS_ZERO, null, null);
    }

    /** The alarm's last attempt. That of a status repeats the report of the status itself, if call control has sent one. */
    public static Report ofAlarm(Alarm alarm) {
        boolean status = alarm.trigger() == Alarm.Trigger.STATUS;
        return new Report(
                status ? Channel.STATUS : Channel.TETRA,
                alarm.lastAttemptAt(),
                Reading.NONE,
                true,
                false,
                null,
                null,
                null,
                List.of(),
                status ? STATUS_ZERO : "",
                null,
                // The alarm keeps the radio's last call, which a status has nothing to do with.
                new Attempt(
                        alarm.id(), alarm.trigger(), alarm.cell(), status ? null : alarm.callId(), alarm.refusal()));
    }

    /** A time of positioning in the future is replaced by the time of arrival, so that the position ages. */
    public Optional<TimedFix> timedFix() {
        Double radius = reading.radiusMeters();
        Instant reported = reading.timeOfPositioning();
        Fix.Source source =
                channel.isAml() ? Fix.Source.AML : channel == Channel.MSD ? Fix.Source.ECALL : Fix.Source.LIP;
        return reading.position()
                .map(position -> new TimedFix(
                        new Fix(
                                position.latitude(),
                                position.longitude(),
                                radius == null ? null : (long) Math.ceil(radius),
                                source,
                                trusted),
                        reported == null || reported.isAfter(receivedAt) ? receivedAt : reported,
                        reading.confidencePercent()));
    }

    /** The IMEI or VIN, where it identifies its sender. */
    Optional<String> device() {
        return Optional.ofNullable(handset)
                .flatMap(Handset::identity)
                .or(() -> Optional.ofNullable(msd).flatMap(Msd::identity));
    }

    /** True for a periodic LIP report, which opens no incident. */
    boolean isRoutine() {
        return channel == Channel.LIP && !new Lip(reading, reason).isEmergency();
    }

    boolean repeats(Report other) {
        return channel == other.channel
                && (channel != Channel.TETRA || Objects.equals(alarm, other.alarm))
                && requireNonNullElse(text, raw).equals(requireNonNullElse(other.text, other.raw))
                && (!channel.isRadio()
                        || Duration.between(receivedAt, other.receivedAt).abs().compareTo(RADIO_REPEATS_WITHIN) < 0);
    }

    private static Report unreadable(Channel channel, byte[] octets, Refusal fault, Instant at) {
        return new Report(
                channel,
                at,
                Reading.NONE,
                false,
                false,
                null,
                null,
                null,
                List.of(fault.getMessage()),
                HEX.formatHex(octets),
                null,
                null);
    }
}
