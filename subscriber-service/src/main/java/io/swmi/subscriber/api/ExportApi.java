package io.swmi.subscriber.api;

import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.table.Exports;
import io.swmi.subscriber.tables.ImportExport;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Whole tables, each as it was at one moment. */
@Tag(name = "Exports", description = "The format is csv or xlsx.")
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RestController
@RequestMapping("/api/v1")
final class ExportApi {
    private final ImportExport files;
    private final Exports exports;

    ExportApi(ImportExport files, MeterRegistry meters) {
        this.files = files;
        exports = new Exports(meters);
    }

    @Operation(summary = "Export the service profiles", description = "The file imports back to the same state.")
    @GetMapping("/service-profiles/export")
    void serviceProfiles(@RequestParam(defaultValue = "csv") String format, HttpServletResponse response)
            throws IOException {
        send(ImportExport.Name.SERVICE_PROFILES, format, response);
    }

    @Operation(summary = "Export the subscribers", description = "The file imports back to the same state.")
    @GetMapping("/subscribers/export")
    void subscribers(@RequestParam(defaultValue = "csv") String format, HttpServletResponse response)
            throws IOException {
        send(ImportExport.Name.SUBSCRIBERS, format, response);
    }

    @Operation(
            summary = "Export the groups, without their members",
            description = "The file imports back to the same state.")
    @GetMapping("/groups/export")
    void groups(@RequestParam(defaultValue = "csv") String format, HttpServletResponse response) throws IOException {
        send(ImportExport.Name.GROUPS, format, response);
    }

    @Operation(
            summary = "Export the members of all groups",
            description = "There is one row for each member of each group.")
    @GetMapping("/memberships/export")
    void memberships(@RequestParam(defaultValue = "csv") String format, HttpServletResponse response)
            throws IOException {
        send(ImportExport.Name.MEMBERSHIPS, format, response);
    }

    private void send(ImportExport.Name name, String format, HttpServletResponse response) throws IOException {
        exports.send(response, name.toString(), format, name.columns(), out -> files.write(name, out));
    }
}
