package io.swmi.emergency.domain.incident;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swmi.common.messages.Refusal;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One message about a caller, with what could be read of it.
 *
 * @param reason why a radio sent its position, as LIP numbers it
 * @param raw the message as it came; in hex if it came as octets
 * @param text what those octets say, for an SMS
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
        @Nullable String text) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** A radio sends until it is acknowledged. The same again after longer says that it is still there. */
    private static final Duration RADIO_REPEATS_WITHIN = Duration.ofSeconds(30);

    /** The network vouches for the sender of an SMS. */
    public static Report ofSms(Sms sms, Aml aml, boolean roamer, Instant at) {
        String userData = sms.userData();
        return new Report(
                Channel.AML_SMS,
                at,
                aml.reading(),
                true,
                roamer,
                aml.handset(),
                null,
                null,
                aml.faults(),
                userData != null ? userData : requireNonNullElse(sms.text(), ""),
                userData != null ? sms.text() : null);
    }

    public static Report ofForm(String body, Aml aml, boolean signed, boolean roamer, Instant at) {
        return new Report(
                Channel.AML_HTTPS,
                at,
                aml.reading(),
                signed,
                roamer,
                aml.handset(),
                null,
                null,
                aml.faults(),
                body,
                null);
    }

    /** One that cannot be decoded is kept raw, with its fault. */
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
                    null);
        } catch (Refusal fault) {
            return unreadable(Channel.LIP, octets, fault, at);
        }
    }

    /** The pre-coded status 0. */
    public static Report ofEmergencyStatus(Instant at) {
        return new Report(Channel.STATUS, at, Reading.NONE, true, false, null, null, null, List.of(), "0000", null);
    }

    /** A time of positioning that is still to come counts as the time of arrival, or it would never grow old. */
    public Optional<Sighting> sighting() {
        Double radius = reading.radiusMeters();
        Instant told = reading.timeOfPositioning();
        Fix.Source source =
                channel.isAml() ? Fix.Source.AML : channel == Channel.MSD ? Fix.Source.ECALL : Fix.Source.LIP;
        return reading.position()
                .map(position -> new Sighting(
                        new Fix(
                                position.latitude(),
                                position.longitude(),
                                radius == null ? null : (long) Math.ceil(radius),
                                source,
                                trusted),
                        told == null || told.isAfter(receivedAt) ? receivedAt : told,
                        reading.confidencePercent()));
    }

    /** The IMEI or VIN, where it identifies its sender. */
    Optional<String> device() {
        return Optional.ofNullable(handset)
                .flatMap(Handset::identity)
                .or(() -> Optional.ofNullable(msd).flatMap(Msd::identity));
    }

    /** Radios tell their position all day. That alone is no emergency. */
    boolean isRoutine() {
        return channel == Channel.LIP && !new Lip(reading, reason).isEmergency();
    }

    boolean repeats(Report other) {
        return channel == other.channel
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
                null);
    }
}
