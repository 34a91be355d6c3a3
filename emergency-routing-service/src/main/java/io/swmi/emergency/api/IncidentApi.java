package io.swmi.emergency.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.incident.IncidentView;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.IncidentSettings;
import io.swmi.emergency.store.Incidents;
import io.swmi.emergency.xml.PidfWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Incidents and call records")
@RestController
@Needs(read = Right.READ_INCIDENTS)
@RequestMapping("/api/v1")
final class IncidentApi {
    /** What a spreadsheet would run as a formula. A telephone number is harmless, and billing needs it as it is. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?!\\+\\d+$)\\s*[=+@-].*");

    private final Incidents incidents;
    private final Mcc country;
    private final Clock clock;
    private final Duration keep;

    IncidentApi(Incidents incidents, Router router, Clock clock, IncidentSettings settings) {
        this.incidents = incidents;
        this.clock = clock;
        country = router.homePlan().mcc();
        keep = settings.keep();
    }

    @Operation(summary = "List incidents, newest first")
    @GetMapping("/incidents")
    Page<IncidentView> incidents(
            @ParameterObject Search search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(read(search.filter(country), cursor, Page.rowsFor(limit)), limit, IncidentView::id);
    }

    @Operation(summary = "List incidents as GeoJSON, each at its best position")
    @GetMapping(
            path = "/incidents/geojson",
            produces = {Features.MEDIA_TYPE, MediaType.APPLICATION_JSON_VALUE})
    Features map(
            @ParameterObject Search search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Features.of(incidents(search, limit, cursor));
    }

    @Operation(summary = "Read an incident", description = "Any id that was ever given out for it will do.")
    @GetMapping("/incidents/{id}")
    IncidentView incident(@PathVariable UUID id) {
        return read(Incidents.Filter.of(id), null, 1).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("incident " + id));
    }

    @Operation(summary = "Read an incident as GeoJSON: its best position, and then those of its reports")
    @GetMapping(
            path = "/incidents/{id}/geojson",
            produces = {Features.MEDIA_TYPE, MediaType.APPLICATION_JSON_VALUE})
    Features geoJson(@PathVariable UUID id) {
        return Features.of(incident(id));
    }

    @Operation(summary = "Read an incident's best position and its address as PIDF-LO")
    @GetMapping(path = "/incidents/{id}/pidf", produces = PidfWriter.MEDIA_TYPE)
    byte[] pidf(@PathVariable UUID id) {
        IncidentView incident = incident(id);
        if (incident.position() == null && incident.address() == null) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, "NO_LOCATION", null, "the incident has no location yet");
        }
        return PidfWriter.write(incident, incident.at().plus(keep));
    }

    @Operation(summary = "List the zero-rated call records, newest first")
    @GetMapping("/call-records")
    Page<CallRecord> records(
            @ParameterObject Search search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(incidents.records(search.filter(country), cursor, Page.rowsFor(limit)), limit, CallRecord::id);
    }

    @Operation(summary = "Export the call records as CSV")
    @GetMapping("/call-records/export")
    void export(@ParameterObject Search search, HttpServletResponse response) throws IOException {
        Iterator<List<CallRecord>> batches = incidents.export(search.filter(country));
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=call-records.csv");
        Writer out = new OutputStreamWriter(response.getOutputStream(), UTF_8);
        CSVFormat.RFC4180.printRecord(
                out, "incidentId", "at", "channel", "caller", "dialled", "service", "psap", "charge", "test", "id");
        while (batches.hasNext()) {
            for (CallRecord record : batches.next()) {
                CSVFormat.RFC4180.printRecord(
                        out,
                        record.incidentId(),
                        record.at(),
                        record.channel(),
                        text(record.caller()),
                        text(record.dialled()),
                        record.service(),
                        text(record.psap()),
                        record.charge(),
                        record.test(),
                        record.id());
            }
        }
        out.flush();
    }

    /** Every incident that a route returns is read here. */
    private List<IncidentView> read(Incidents.Filter filter, @Nullable UUID cursor, int rows) {
        Instant now = clock.instant();
        return incidents.incidents(filter, cursor, rows).stream()
                .map(incident -> IncidentView.of(incident, now))
                .toList();
    }

    private static String text(@Nullable Object value) {
        String text = Objects.toString(value, "");
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
