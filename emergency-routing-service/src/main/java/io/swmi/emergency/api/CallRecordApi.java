package io.swmi.emergency.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.common.table.FormulaEscaping;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.IncidentQueries;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Call records")
@RestController
@Needs(read = Right.ADMINISTER)
@RequestMapping("/api/v1")
final class CallRecordApi {
    /** A telephone number is not escaped as a formula: it is harmless, and billing needs it unchanged. */
    private static final Pattern TELEPHONE_NUMBER = Pattern.compile("\\+\\d+");

    private final IncidentQueries incidents;
    private final Mcc country;

    CallRecordApi(IncidentQueries incidents, Router router) {
        this.incidents = incidents;
        country = router.homePlan().mcc();
    }

    @Operation(
            summary = "List the zero-rated call records, newest first",
            description = "Each routed call and each AML message leaves one.")
    @GetMapping("/call-records")
    Page<CallRecord> records(
            @ParameterObject SearchParameters search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(incidents.records(search.filter(country), cursor, Page.rowsFor(limit)), limit, CallRecord::id);
    }

    @Operation(
            summary = "Export the call records as CSV",
            description = "Text that a spreadsheet would run as a formula has an apostrophe before it.")
    @GetMapping("/call-records/export")
    void export(@ParameterObject SearchParameters search, HttpServletResponse response) throws IOException {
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

    private static String text(@Nullable Object value) {
        String text = Objects.toString(value, "");
        return TELEPHONE_NUMBER.matcher(text).matches() ? text : FormulaEscaping.escape(text);
    }
}
