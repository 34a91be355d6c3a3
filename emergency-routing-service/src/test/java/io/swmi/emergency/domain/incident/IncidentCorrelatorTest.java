package io.swmi.emergency.domain.incident;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.Json;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.Samples;
import io.swmi.emergency.Vehicle;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.sms.Sms;
import io.swmi.testing.Http;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** West serves longitudes 4 to 5, and east 5 to 6. */
class IncidentCorrelatorTest {
    private static final Instant START = Instant.parse("2026-03-01T10:15:00Z");
    private static final Duration WINDOW = Duration.ofMinutes(30);
    private static final String ANNA = "+32470000001";
    private static final String IMEI = "490154203237518";
    private static final PsapDirectory DIRECTORY = new PsapDirectory(List.of(psap("west", 4), psap("east", 5)));

    private IncidentCorrelator correlator = new IncidentCorrelator(WINDOW, DIRECTORY, List.of(), Map.of());

    @Test
    void aCallAndItsReportsMakeTheSameIncidentInEveryOrder() {
        List<IncidentInput> all = new ArrayList<>(List.of(
                call(ANNA, 0),
                sms(ANNA, 20, 5.5, 15, IMEI),
                sms(ANNA, 20, 5.5, 15, IMEI),
                sms(ANNA, 5, 4.6, 900, ""),
                form(null, 10, 4.7, 5, IMEI),
                form(ANNA, 30, 4.8, 5, "")));
        Random random = new Random(4);
        for (int run = 0; run < 300; run++) {
            Collections.shuffle(all, random);
            correlator = new IncidentCorrelator(WINDOW, DIRECTORY, List.of(), Map.of());
            List<UUID> given =
                    all.stream().map(input -> correlator.add(input).incident()).toList();
            Incident incident = only();
            assertThat(incident.routing().channel()).isEqualTo(Channel.SIP);
            assertThat(incident.routing().psap()).hasToString("west");
            assertThat(incident.reports())
                    .extracting(report -> report.reading().longitude())
                    .containsExactly(4.6, 4.7, 5.5, 4.8);
            assertThat(incident.position().orElseThrow().fix())
                    .isEqualTo(new Fix(50.5, 5.5, 15L, Fix.Source.AML, true));
            assertThat(incident.positionInAreaOf()).hasToString("east");
            assertThat(given)
                    .allMatch(id -> correlator.aliases().getOrDefault(id, id).equals(incident.id()));
            assertThat(correlator.records()).hasSize(5).allMatch(record -> record.charge() == 0);
        }
    }

    @Test
    void aLocationThatComesAfterTheCallHasEndedStillJoinsWithinTheWindow() {
        UUID call = correlator.add(call(ANNA, 0)).incident();
        assertThat(correlator.add(sms(ANNA, 1800, 4.5, 10, "")))
                .isEqualTo(new IncidentCorrelator.Result(IncidentCorrelator.Outcome.JOINED, call));
        assertThat(correlator.add(sms(ANNA, 1801, 4.6, 10, "")).outcome()).isEqualTo(IncidentCorrelator.Outcome.OPENED);
    }

    @Test
    void thePsapOfAReportIsToldWhenTheCallGoesElsewhere() {
        correlator.add(sms(ANNA, 0, 5.5, 10, ""));
        correlator.add(call(ANNA, 5));
        assertThat(correlator.revisions())
                .extracting(revision -> revision.change() + " " + revision.recipients())
                .containsExactly("OPENED [east]", "CALL_JOINED [west, east]");
    }

    @Test
    void anImeiJoinsOnlyWhereANumberIsMissingAndNeverWhenMasked() {
        UUID anna = correlator.add(sms(ANNA, 0, 4.5, 10, IMEI)).incident();
        assertThat(correlator.add(form(null, 1, 4.5, 10, IMEI)).incident()).isEqualTo(anna);
        assertThat(correlator.add(sms("+32470000002", 2, 4.5, 10, IMEI)).incident())
                .isNotEqualTo(anna);
        correlator.add(sms("+32470000003", 3, 4.5, 10, "490154200000000"));
        assertThat(correlator.add(form(null, 4, 4.5, 10, "490154200000000")).outcome())
                .isEqualTo(IncidentCorrelator.Outcome.OPENED);
        assertThat(Stream.of(call(null, 5), call(null, 6)).map(correlator::add))
                .allMatch(result -> result.outcome() == IncidentCorrelator.Outcome.OPENED);
    }

    @Test
    void aSecondCallOpensAnIncidentThatStartsWithWhatIsKnown() {
        UUID first = correlator.add(call(ANNA, 0)).incident();
        correlator.add(sms(ANNA, 10, 4.6, 10, ""));
        UUID second = correlator.add(call(ANNA, 60)).incident();
        assertThat(correlator.add(sms(ANNA, 70, 4.7, 10, "")).incident()).isEqualTo(second);
        assertThat(correlator.changed())
                .extracting(incident ->
                        incident.follows() + " " + incident.reports().size())
                .containsExactly("null 1", first + " 2");
    }

    @Test
    void theBestPositionWeighsTrustAccuracyAndAge() {
        correlator.add(call(ANNA, 0));
        assertThat(bestAfter(form(ANNA, 1, 4.1, 20_000, "")))
                .as("coarse and untrusted")
                .isEqualTo(4.9);
        assertThat(bestAfter(form(ANNA, 2, 4.2, 5, "")))
                .as("better than the cell")
                .isEqualTo(4.2);
        assertThat(bestAfter(sms(ANNA, 3, 4.3, 50, ""))).as("trusted").isEqualTo(4.3);
        assertThat(bestAfter(sms(ANNA, 13, 4.4, 400, "")))
                .as("newer, but much wider")
                .isEqualTo(4.3);
        assertThat(bestAfter(sms(ANNA, 300, 4.5, 400, ""))).as("much newer").isEqualTo(4.5);
        assertThat(bestAfter(sms(ANNA, 400, 0, 0, ""))).as("no location").isEqualTo(4.5);
        assertThat(IncidentView.of(only(), START.plusSeconds(420)).position().ageSeconds())
                .isEqualTo(120);
        assertThat(only().positionInAreaOf()).isNull();
    }

    @Test
    void aFloodOfFormsPushesOutNoTrustedReport() {
        correlator.add(sms(ANNA, 0, 4.3, 900, ""));
        correlator.add(sms(ANNA, 1, 4.4, 10, ""));
        IntStream.range(2, 200).forEach(second -> correlator.add(form(ANNA, second, 5.5, 1, "")));
        assertThat(only().reports())
                .hasSize(Incident.REPORTS_MAX)
                .filteredOn(Report::trusted)
                .hasSize(2);
    }

    @Test
    void aRadiosRoutinePositionOpensNothingButIsThereWhenItCalls() {
        assertThat(correlator
                        .add(radio(Report.ofLip(Samples.lip(50.5, 4.25, 129), START)))
                        .outcome())
                .isEqualTo(IncidentCorrelator.Outcome.NO_INCIDENT);
        assertThat(correlator.changed()).isEmpty();
        assertThat(Stream.of(10, 12, 50)
                        .map(second -> correlator
                                .add(radio(Report.ofEmergencyStatus(START.plusSeconds(second))))
                                .outcome()))
                .containsExactly(
                        IncidentCorrelator.Outcome.OPENED,
                        IncidentCorrelator.Outcome.REPEAT,
                        IncidentCorrelator.Outcome.JOINED);
        assertThat(only().position().orElseThrow().fix().source()).isEqualTo(Fix.Source.LIP);
        assertThat(correlator.records()).isEmpty();
    }

    @Test
    void theVehiclesLastMsdCountsAndATestStaysApart() {
        for (int message : new int[] {1, 3, 2}) {
            Report msd = Report.ofMsd(new Vehicle().message(message).encode(), START.plusSeconds(9 - message));
            correlator.add(input(Channel.MSD, ANNA, msd.receivedAt(), "west", msd, false));
        }
        assertThat(only().msd().orElseThrow().messageIdentifier()).isEqualTo(3);
        Report test = Report.ofMsd(new Vehicle().test().encode(), START);
        assertThat(correlator
                        .add(input(Channel.MSD, ANNA, START, "west", test, true))
                        .outcome())
                .isEqualTo(IncidentCorrelator.Outcome.OPENED);
    }

    @Test
    void aNumberIsTheSameInEverySpelling() {
        Mcc belgium = new Mcc(206);
        assertThat(Stream.of(
                        "+32470123456",
                        "0032470123456",
                        "0470123456",
                        "0470 12.34.56",
                        "+32 (0)470 12-34-56",
                        "32470123456"))
                .allSatisfy(spelling ->
                        assertThat(new Caller(spelling).dialledIn(belgium)).hasToString("+32470123456"));
        assertThat(new Caller("011 32 470123456").dialledIn(new Mcc(310))).hasToString("+32470123456");
        assertThat(new Caller("0032470123456").dialledIn(new Mcc(901))).hasToString("+32470123456");
        assertThat(Stream.of("alice", "4711"))
                .allMatch(name -> new Caller(name).dialledIn(belgium).value().equals(name));
        assertThat(new Caller("901-1-5").dialledIn(belgium))
                .as("a phone cannot pose as a radio")
                .hasToString("90115");
    }

    @Test
    void anIncidentThatNoPsapHasYetTakesThatOfALaterReport() {
        String form = "v=1&device_imei=" + IMEI;
        Report vague = Report.ofForm(form, Aml.ofForm(form), false, false, START);
        correlator.add(input(Channel.AML_HTTPS, null, START, null, vague, false));
        correlator.add(form(null, 10, 5.5, 5, IMEI));
        correlator.add(form(null, 20, 4.5, 5, IMEI));
        assertThat(only().routing().psap()).hasToString("east");
        assertThat(only().reports()).hasSize(3);
    }

    private Incident only() {
        assertThat(correlator.changed()).hasSize(1);
        return correlator.changed().get(0);
    }

    private double bestAfter(IncidentInput input) {
        correlator.add(input);
        return only().position().orElseThrow().fix().longitude();
    }

    /** From a cell at longitude 4.9. */
    private static IncidentInput call(String caller, int second) {
        return input(Channel.SIP, caller, START.plusSeconds(second), "west", null, false);
    }

    private static IncidentInput sms(String caller, int second, double east, int radius, String imei) {
        Sms sms = new Sms(
                caller,
                "112",
                null,
                "A\"ML=1;lt=" + (east == 0 ? 0 : 50.5) + ";lg=" + east + ";rd=" + radius + ";ei=" + imei,
                null,
                true);
        Report report = Report.ofSms(sms, sms.aml(), false, START.plusSeconds(second));
        return input(Channel.AML_SMS, caller, report.receivedAt(), east < 5 ? "west" : "east", report, false);
    }

    private static IncidentInput form(String caller, int second, double east, int radius, String imei) {
        String form = "location_latitude=50.5&location_longitude=" + east + "&location_accuracy=" + radius
                + "&device_imei=" + imei + "&v=" + second;
        Report report = Report.ofForm(form, Aml.ofForm(form), false, false, START.plusSeconds(second));
        return input(Channel.AML_HTTPS, caller, report.receivedAt(), east < 5 ? "west" : "east", report, false);
    }

    private static IncidentInput radio(Report report) {
        return input(report.channel(), "901-1-5", report.receivedAt(), "west", report, false);
    }

    private static IncidentInput input(
            Channel channel, String caller, Instant at, String psap, Report report, boolean test) {
        Fix cell = channel.isCall() ? new Fix(50.5, 4.9, null, Fix.Source.CELL, true) : null;
        return new IncidentInput(
                new RoutingDecision(
                        UUID.randomUUID(),
                        at,
                        channel,
                        caller == null ? null : new Caller(caller),
                        null,
                        ServiceUrn.SOS,
                        psap == null ? null : new PsapId(psap),
                        Basis.CELL,
                        null,
                        "",
                        cell,
                        null,
                        null,
                        false,
                        null,
                        null,
                        test,
                        null),
                report);
    }

    private static Psap psap(String id, int west) {
        String settings =
                Http.json("{'name':'n','uri':'sip:n@psap.example','area':%s}", RunningService.square(west, 50));
        return new Psap(new PsapId(id), 1, START, id, Json.read(settings, PsapSettings.class));
    }
}
