package io.swmi.emergency.api;

import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.Imports;
import io.swmi.emergency.imports.AreaFile;
import io.swmi.emergency.imports.CellFile;
import io.swmi.emergency.imports.NumberFile;
import io.swmi.emergency.store.AntennaStore;
import io.swmi.emergency.store.ImportCounts;
import io.swmi.emergency.store.NumberTableStore;
import io.swmi.emergency.store.PsapStore;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.emergency.store.TetraCellStore;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The routes that import files. An import is all or nothing, and deletes nothing. */
@Tag(name = "Imports")
@RestController
@Needs(write = Right.ADMINISTER)
@RequestMapping("/api/v1")
final class ImportApi {
    /** A file's content is held in memory, beside all that routing needs. */
    private static final int MEBIBYTES_MAX = 32;

    record Report(boolean dryRun, int created, int replaced, List<String> warnings) {}

    private final RoutingCache cache;
    private final PsapStore psaps;
    private final AntennaStore antennas;
    private final TetraCellStore tetraCells;
    private final NumberTableStore tables;
    private final JsonMapper json;
    private final Imports imports;

    ImportApi(
            RoutingCache cache,
            PsapStore psaps,
            AntennaStore antennas,
            TetraCellStore tetraCells,
            NumberTableStore tables,
            JsonMapper json,
            MeterRegistry meters) {
        imports = new Imports(MEBIBYTES_MAX, meters);
        this.cache = cache;
        this.psaps = psaps;
        this.antennas = antennas;
        this.tetraCells = tetraCells;
        this.tables = tables;
        this.json = json;
    }

    @Operation(
            summary = "Import PSAPs from a GeoJSON FeatureCollection",
            description = "All or nothing. It adds and replaces, and deletes nothing.",
            requestBody = @RequestBody(content = @Content(mediaType = "application/geo+json")))
    @PostMapping("/psaps/import")
    Report psaps(
            @ParameterObject ImportOptions options,
            @RequestParam(defaultValue = "id") String idProperty,
            @RequestParam(defaultValue = "name") String nameProperty,
            @Parameter(example = "sip:{id}@psap.example") @RequestParam(required = false) @Nullable String uriTemplate,
            HttpServletRequest request)
            throws IOException {
        return imports.run(request, options, upload -> {
            AreaFile file =
                    new AreaFile(upload.asUtf8(), new AreaFile.Mapping(idProperty, nameProperty, uriTemplate), json);
            DestinationCheck check = new DestinationCheck(cache, tetraCells);
            AreaFile.Plan plan =
                    options.isDryRun() ? file.plan(cache.directory()) : psaps.putAll(file::plan, AreaFile.Plan::psaps);
            List<String> losses =
                    options.isDryRun() ? check.warningsOfDryRun(plan.psaps()) : check.warningsAfterChange();
            return new Report(
                    options.isDryRun(),
                    plan.created(),
                    plan.psaps().size() - plan.created(),
                    Stream.concat(losses.stream(), plan.warnings().stream()).toList());
        });
    }

    @Operation(
            summary = "Import mobile cells from CSV in the layout of OpenCelliD",
            description = "All or nothing. It adds and replaces, and deletes nothing.",
            requestBody = @RequestBody(content = @Content(mediaType = "text/csv")))
    @PostMapping("/mobile-cells/import")
    @Needs(write = Right.PROVISION)
    Report cells(@ParameterObject ImportOptions options, HttpServletRequest request) throws IOException {
        return imports.run(request, options, upload -> {
            CellFile file = CellFile.read(upload);
            ImportCounts counts = antennas.putAll(file.cells(), options.isDryRun());
            return new Report(
                    options.isDryRun(),
                    counts.created(),
                    counts.replaced(),
                    file.repeated() == 0
                            ? List.of()
                            : List.of("rows that name an earlier row's cell, and take its place: " + file.repeated()));
        });
    }

    @Operation(
            summary = "Import numbers from CSV in the columns of GSMA NG.119, annex F",
            description = "All or nothing. It adds and replaces, and deletes nothing.",
            requestBody = @RequestBody(content = @Content(mediaType = "text/csv")))
    @PostMapping("/emergency-numbers/import")
    Report numbers(@ParameterObject ImportOptions options, HttpServletRequest request) throws IOException {
        return imports.run(request, options, upload -> {
            ImportCounts counts = tables.add(NumberFile.read(upload), options.isDryRun());
            return new Report(options.isDryRun(), counts.created(), counts.replaced(), List.of());
        });
    }
}
