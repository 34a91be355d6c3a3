package io.swmi.emergency.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import io.swmi.emergency.Samples;
import io.swmi.emergency.Vehicle;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.RoutingDecision;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.EcallMode;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.report.Aml;
import io.swmi.emergency.domain.sms.Sms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Incidents are stored as their records' JSON, so renaming a component needs a migration. */
class StoredIncidentTest {
    private static final Path PINNED = Path.of("src/test/resources/stored-incident.json");

    @Test
    void aStoredIncidentReadsBackAndIsWrittenAsBefore() throws IOException {
        Instant at = Instant.parse("2026-03-01T10:15:00Z");
        UUID id = new UUID(1, 2);
        Sms sms = new Sms("+32470000001", "112", null, Samples.VERSION_2, "00", false);
        RoutingDecision routing = new RoutingDecision(
                id,
                at,
                Channel.SIP,
                new Caller(sms.from()),
                "112",
                ServiceUrn.ECALL,
                new PsapId("west"),
                Basis.CELL,
                new PsapId("east"),
                "why",
                new Fix(1, 2, 3L, Fix.Source.CALLER, true),
                new CivicAddress(Map.of("country", "BE")),
                "206-01-7-2",
                true,
                Tsi.of("901-1-1"),
                EcallMode.IN_BAND,
                true,
                null);
        List<Report> reports = List.of(
                Report.ofSms(sms, sms.aml(), true, at),
                Report.ofForm("v=1", Aml.ofForm(Samples.FORM + "&device_number=0470000001"), true, false, at),
                Report.ofMsd(new Vehicle().extended().encode(), at),
                Report.ofLip(Samples.lip(50.5, 4.5, 2), at));
        String written = Json.stored(new Incident(id, 2, routing, "49015420323751", id, reports, new PsapId("north")));
        String pinned = Files.readString(PINNED).strip();
        assertThat(written).isEqualTo(pinned);
        assertThat(Json.stored(Json.read(pinned, Incident.class))).isEqualTo(pinned);
    }
}
