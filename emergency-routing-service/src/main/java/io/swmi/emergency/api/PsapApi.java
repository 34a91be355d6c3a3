package io.swmi.emergency.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import io.swmi.emergency.store.PsapStore;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.emergency.store.TetraCellStore;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "PSAPs")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/psaps")
final class PsapApi {
    record PsapView(PsapId id, long version, @JsonUnwrapped PsapSettings settings, List<String> warnings) {}

    record Availability(Boolean available) {}

    private final PsapStore psaps;
    private final RoutingCache cache;
    private final TetraCellStore cells;

    PsapApi(PsapStore psaps, RoutingCache cache, TetraCellStore cells) {
        this.cells = cells;
        this.psaps = psaps;
        this.cache = cache;
    }

    @Operation(
            summary = "List them, in the order of their ids",
            description = "Each has its whole area, so a page can be large.")
    @GetMapping
    Page<PsapView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable PsapId cursor) {
        NavigableMap<PsapId, Psap> all = cache.directory().psaps();
        return Page.of(
                (cursor == null ? all : all.tailMap(cursor, false))
                        .values().stream()
                                .limit(Page.rowsFor(limit))
                                .map(psap -> view(psap.id(), psap.version(), psap.settings(), List.of()))
                                .toList(),
                limit,
                PsapView::id);
    }

    @Operation(summary = "Read one", description = "The warnings say what is doubtful about it.")
    @GetMapping("/{id}")
    ResponseEntity<PsapView> get(@PathVariable PsapId id) {
        Psap psap = psaps.get(id);
        return reply(id, new PsapStore.Stored(psap.version(), psap.settings(), false), List.of());
    }

    @Operation(
            summary = "Create or replace one",
            description =
                    "An invalid area is repaired if it can be; warnings says how, and names cells that lose their destination.")
    @PutMapping("/{id}")
    ResponseEntity<PsapView> put(
            @PathVariable PsapId id, @RequestBody PsapSettings settings, Preconditions preconditions) {
        DestinationCheck check = new DestinationCheck(cache, cells);
        PsapStore.Stored stored = psaps.put(id, settings, preconditions);
        return reply(id, stored, check.warningsAfterChange());
    }

    @Operation(
            summary = "Take one out of service or put it back, and leave the rest of it as it is",
            description = "While it is unavailable, its calls go to its overflow.")
    @PostMapping("/{id}/availability")
    @Needs(write = Right.DISPATCH)
    ResponseEntity<PsapView> setAvailable(
            @PathVariable PsapId id, @RequestBody Availability body, Preconditions preconditions) {
        return reply(
                id, psaps.setAvailable(id, Refusal.required("available", body.available), preconditions), List.of());
    }

    @Operation(
            summary = "Delete one",
            description =
                    "Its webhook goes with it. Its incidents stay. The header Swmi-Warning names cells that lose their destination.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable PsapId id, Preconditions preconditions, HttpServletResponse response) {
        DestinationCheck check = new DestinationCheck(cache, cells);
        psaps.delete(id, preconditions);
        check.warningsAfterChange().forEach(warning -> response.addHeader("Swmi-Warning", warning));
    }

    private ResponseEntity<PsapView> reply(PsapId id, PsapStore.Stored stored, List<String> ofChange) {
        return ETags.reply(
                stored.created(),
                ETags.ofVersion(stored.version()),
                view(id, stored.version(), stored.settings(), ofChange));
    }

    private PsapView view(PsapId id, long version, PsapSettings settings, List<String> ofChange) {
        return new PsapView(
                id,
                version,
                settings,
                Stream.concat(
                                ofChange.stream(),
                                settings.warnings(cache.directory().psaps()::containsKey).stream())
                        .toList());
    }
}
