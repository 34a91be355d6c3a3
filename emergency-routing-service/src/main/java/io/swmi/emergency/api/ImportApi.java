package io.swmi.emergency.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.imports.AreaFile;
import io.swmi.emergency.imports.CellFile;
import io.swmi.emergency.imports.NumberFile;
import io.swmi.emergency.imports.Upload;
import io.swmi.emergency.store.Antennas;
import io.swmi.emergency.store.Copy;
import io.swmi.emergency.store.ImportCounts;
import io.swmi.emergency.store.NumberTables;
import io.swmi.emergency.store.Psaps;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Whole files. Each is taken completely or not at all, and adds to what is there. */
@Tag(name = "Imports")
@RestController
@Needs(write = Right.ADMINISTER)
@RequestMapping("/api/v1")
final class ImportApi {
    private static final String DRY_RUN = "Check the file and report what it would do, but store nothing";

    record Report(boolean dryRun, int created, int replaced, List<String> warnings) {}

    private final Copy copy;
    private final Psaps psaps;
    private final Antennas antennas;
    private final NumberTables tables;
    private final JsonMapper json;

    /** A file is held in memory, beside all that routing needs. */
    private final Semaphore oneAtATime = new Semaphore(1);

    ImportApi(Copy copy, Psaps psaps, Antennas antennas, NumberTables tables, JsonMapper json) {
        this.copy = copy;
        this.psaps = psaps;
        this.antennas = antennas;
        this.tables = tables;
        this.json = json;
    }

    @Operation(
            summary = "Import PSAPs from a GeoJSON FeatureCollection",
            requestBody = @RequestBody(content = @Content(mediaType = "application/geo+json")))
    @PostMapping("/psaps/import")
    Report psaps(
            @Parameter(description = DRY_RUN) @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestParam(defaultValue = "id") String idProperty,
            @RequestParam(defaultValue = "name") String nameProperty,
            @Parameter(example = "sip:{id}@psap.example") @RequestParam(required = false) @Nullable String uriTemplate,
            HttpServletRequest request)
            throws IOException {
        return upload(request, bytes -> {
            AreaFile file = new AreaFile(bytes, new AreaFile.Mapping(idProperty, nameProperty, uriTemplate), json);
            AreaFile.Plan plan = dryRun ? file.plan(copy.directory()) : psaps.putAll(file::plan, AreaFile.Plan::psaps);
            return new Report(dryRun, plan.created(), plan.psaps().size() - plan.created(), plan.warnings());
        });
    }

    @Operation(
            summary = "Import mobile cells from CSV in the layout of OpenCelliD",
            requestBody = @RequestBody(content = @Content(mediaType = "text/csv")))
    @PostMapping("/mobile-cells/import")
    Report cells(
            @Parameter(description = DRY_RUN) @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request)
            throws IOException {
        return upload(request, bytes -> {
            CellFile file = CellFile.read(bytes);
            ImportCounts counts = antennas.putAll(file.cells(), dryRun);
            return new Report(
                    dryRun,
                    counts.created(),
                    counts.replaced(),
                    file.repeated() == 0
                            ? List.of()
                            : List.of("rows that name an earlier row's cell, and take its place: " + file.repeated()));
        });
    }

    @Operation(
            summary = "Import numbers from CSV in the columns of GSMA NG.119, annex F",
            requestBody = @RequestBody(content = @Content(mediaType = "text/csv")))
    @PostMapping("/emergency-numbers/import")
    Report numbers(
            @Parameter(description = DRY_RUN) @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request)
            throws IOException {
        return upload(request, bytes -> {
            ImportCounts counts = tables.add(NumberFile.read(bytes), dryRun);
            return new Report(dryRun, counts.created(), counts.replaced(), List.of());
        });
    }

    private Report upload(HttpServletRequest request, Function<byte[], Report> reader) throws IOException {
        // The container has eaten such a body by now. It is what curl sends unless it is told otherwise.
        String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        if (type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE) || type.startsWith("multipart/")) {
            throw Refusal.invalid(
                    HttpHeaders.CONTENT_TYPE,
                    "send the file itself as text/csv or application/geo+json, not as a form");
        }
        if (!oneAtATime.tryAcquire()) {
            throw Refusal.unavailable("IMPORT_RUNNING", "another import is running");
        }
        try {
            return reader.apply(Upload.read(request.getInputStream()));
        } finally {
            oneAtATime.release();
        }
    }
}
