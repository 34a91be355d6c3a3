package io.swmi.callcontrol.api;

import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.Imports;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The route that imports cells from a file. The request's thread calls it. */
@Tag(name = "Cells")
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RestController
final class CellImportApi {
    private static final int MEBIBYTES_MAX = 8;

    private final AuditedChanges changes;
    private final Imports imports;

    CellImportApi(AuditedChanges changes, MeterRegistry meters) {
        this.changes = changes;
        imports = new Imports(MEBIBYTES_MAX, meters);
    }

    @Operation(
            summary = "Import cells, all or none",
            description =
                    "Fewer channels than are in use is a fault. With force, the least protected calls are released instead.")
    @RequestBody(content = {@Content(mediaType = Imports.CSV), @Content(mediaType = Imports.XLSX)})
    @PostMapping("/api/v1/cells/import")
    ImportReport cells(
            @ParameterObject ImportOptions options,
            @RequestParam(defaultValue = "false") boolean force,
            HttpServletRequest request)
            throws IOException {
        return imports.run(request, options, file -> {
            CellImport cells = new CellImport(file, options.isDryRun(), force);
            changes.decide("cell", cells::existingCells, cells);
            return cells.report();
        });
    }
}
