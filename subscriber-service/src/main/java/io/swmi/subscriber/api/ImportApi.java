package io.swmi.subscriber.api;

import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.Imports;
import io.swmi.subscriber.tables.ImportExport;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Whole files. Each is taken completely or not at all, and leaves alone what it has no row or column for. */
@Tag(name = "Imports")
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RestController
@RequestMapping("/api/v1")
final class ImportApi {

    private final ImportExport files;
    private final Imports imports;

    ImportApi(ImportExport files, MeterRegistry meters) {
        this.files = files;
        imports = new Imports(ImportExport.MEBIBYTES_MAX, meters);
    }

    @Operation(
            summary = "Import service profiles",
            description = "All or nothing. A changed profile reaches all who use it.")
    @RequestBody(content = {@Content(mediaType = Imports.CSV), @Content(mediaType = Imports.XLSX)})
    @PostMapping("/service-profiles/import")
    ImportReport serviceProfiles(@ParameterObject ImportOptions options, HttpServletRequest request)
            throws IOException {
        return read(ImportExport.Name.SERVICE_PROFILES, options, false, request);
    }

    @Operation(
            summary = "Import subscribers",
            description = "All or nothing. A column that the file lacks leaves what is stored alone.")
    @RequestBody(content = {@Content(mediaType = Imports.CSV), @Content(mediaType = Imports.XLSX)})
    @PostMapping("/subscribers/import")
    ImportReport subscribers(@ParameterObject ImportOptions options, HttpServletRequest request) throws IOException {
        return read(ImportExport.Name.SUBSCRIBERS, options, false, request);
    }

    @Operation(
            summary = "Import groups, without their members",
            description = "All or nothing. A column that the file lacks leaves what is stored alone.")
    @RequestBody(content = {@Content(mediaType = Imports.CSV), @Content(mediaType = Imports.XLSX)})
    @PostMapping("/groups/import")
    ImportReport groups(@ParameterObject ImportOptions options, HttpServletRequest request) throws IOException {
        return read(ImportExport.Name.GROUPS, options, false, request);
    }

    @Operation(
            summary = "Import the members of groups",
            description = "All or nothing. The members are added to those that a group has, unless replace is set.")
    @RequestBody(content = {@Content(mediaType = Imports.CSV), @Content(mediaType = Imports.XLSX)})
    @PostMapping("/memberships/import")
    ImportReport memberships(
            @ParameterObject ImportOptions options,
            @Parameter(description = "Each group in the file keeps only the members that the file gives it")
                    @RequestParam(defaultValue = "false")
                    boolean replace,
            HttpServletRequest request)
            throws IOException {
        return read(ImportExport.Name.MEMBERSHIPS, options, replace, request);
    }

    @Operation(
            summary = "Show how far the import on this replica has come",
            description = "It counts the rows that have been read.")
    @GetMapping("/import-progress")
    Imports.Progress progress() {
        return imports.progress();
    }

    private ImportReport read(
            ImportExport.Name name, ImportOptions options, boolean replace, HttpServletRequest request)
            throws IOException {
        return imports.run(request, options, file -> files.read(name, file, options.isDryRun(), replace));
    }
}
