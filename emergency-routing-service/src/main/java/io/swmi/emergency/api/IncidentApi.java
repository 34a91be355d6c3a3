package io.swmi.emergency.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.store.Incidents;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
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

    IncidentApi(Incidents incidents) {
        this.incidents = incidents;
    }

    @Operation(summary = "List incidents, newest first")
    @GetMapping("/incidents")
    Page<Incident> incidents(
            @ParameterObject Search search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(incidents.incidents(search.filter(), cursor, Page.rowsFor(limit)), limit, Incident::id);
    }

    @Operation(summary = "Read an incident")
    @GetMapping("/incidents/{id}")
    Incident incident(@PathVariable UUID id) {
        return incidents.get(id);
    }

    @Operation(summary = "List the zero-rated call records, newest first")
    @GetMapping("/call-records")
    Page<CallRecord> records(
            @ParameterObject Search search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(incidents.records(search.filter(), cursor, Page.rowsFor(limit)), limit, CallRecord::incidentId);
    }

    @Operation(summary = "Export the call records as CSV")
    @GetMapping("/call-records/export")
    void export(@ParameterObject Search search, HttpServletResponse response) throws IOException {
        Iterator<List<CallRecord>> batches = incidents.export(search.filter());
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=call-records.csv");
        Writer out = new OutputStreamWriter(response.getOutputStream(), UTF_8);
        CSVFormat.RFC4180.printRecord(
                out, "incidentId", "at", "channel", "caller", "dialled", "service", "psap", "charge");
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
                        record.charge());
            }
        }
        out.flush();
    }

    private static String text(@Nullable Object value) {
        String text = Objects.toString(value, "");
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
