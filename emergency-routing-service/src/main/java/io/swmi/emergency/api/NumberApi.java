package io.swmi.emergency.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.number.Classification;
import io.swmi.emergency.domain.number.Dialling;
import io.swmi.emergency.domain.number.EmergencyNumber;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NasLists;
import io.swmi.emergency.domain.number.NumberPlan;
import io.swmi.emergency.domain.number.NumberTable;
import io.swmi.emergency.store.NumberTableStore;
import io.swmi.emergency.store.RoutingCache;
import java.util.List;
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

@Tag(name = "Emergency numbers")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/emergency-numbers")
final class NumberApi {
    /** The operator's table. {@code inForce} adds the country's defaults, and is left out of lists. */
    record TableView(
            Mcc mcc,
            long version,
            List<EmergencyNumber> numbers,
            boolean keepDefaults,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<EmergencyNumber> inForce) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Verdict(
            boolean emergency,
            boolean ueDetectable,
            @JsonUnwrapped @Nullable Classification classification) {}

    private final NumberTableStore tables;
    private final RoutingCache cache;

    NumberApi(NumberTableStore tables, RoutingCache cache) {
        this.tables = tables;
        this.cache = cache;
    }

    @Operation(
            summary = "List the operator's tables",
            description = "A country that has only the defaults is not listed.")
    @GetMapping
    Page<TableView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable Mcc cursor) {
        return Page.of(
                (cursor == null ? cache.tables() : cache.tables().tailMap(cursor, false))
                        .entrySet().stream()
                                .limit(Page.rowsFor(limit))
                                .map(each -> view(each.getKey(), each.getValue(), null))
                                .toList(),
                limit,
                TableView::mcc);
    }

    @Operation(
            summary = "Read a country's numbers",
            description = "A country without a table has version 0 and its defaults.")
    @GetMapping("/{mcc}")
    ResponseEntity<TableView> get(@PathVariable Mcc mcc) {
        return reply(mcc, cache.tables().getOrDefault(mcc, new RoutingCache.StoredTable(0, NumberTable.NONE)), false);
    }

    @Operation(
            summary = "Create or replace the operator's table for a country",
            description = "Each number takes the place of the default for the same number.")
    @PutMapping("/{mcc}")
    ResponseEntity<TableView> put(@PathVariable Mcc mcc, @RequestBody NumberTable table, Preconditions preconditions) {
        NumberTableStore.Stored stored = tables.put(mcc, table, preconditions);
        return reply(mcc, new RoutingCache.StoredTable(stored.version(), table), stored.created());
    }

    @Operation(
            summary = "Delete the operator's table, which leaves the defaults",
            description = "The numbers that every handset knows always stay.")
    @DeleteMapping("/{mcc}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable Mcc mcc, Preconditions preconditions) {
        tables.delete(mcc, preconditions);
    }

    @Operation(
            summary = "The lists that an MME or AMF downloads to handsets",
            description = "Whole information elements in hexadecimal, of the numbers that handsets are to detect.")
    @GetMapping("/{mcc}/nas")
    NasLists nas(@PathVariable Mcc mcc, @RequestParam(defaultValue = "COUNTRY") NasLists.Validity validity) {
        return NasLists.of(cache.plan(mcc).table(), validity);
    }

    @Operation(
            summary = "Tell whether something dialled is an emergency call",
            description = "Without dialled it is the red button.")
    @PostMapping("/{mcc}/classification")
    @Needs(write = Right.READ_PROVISIONING)
    Verdict classify(@PathVariable Mcc mcc, @RequestBody Dialling dialling) {
        Classification found = cache.plan(mcc).classify(dialling).orElse(null);
        return new Verdict(found != null, found != null && found.ueDetectable(), found);
    }

    private static ResponseEntity<TableView> reply(Mcc mcc, RoutingCache.StoredTable stored, boolean created) {
        return ETags.reply(
                created,
                ETags.ofVersion(stored.version()),
                view(mcc, stored, new NumberPlan(mcc, stored.table()).inForce()));
    }

    private static TableView view(Mcc mcc, RoutingCache.StoredTable stored, @Nullable List<EmergencyNumber> inForce) {
        return new TableView(
                mcc, stored.version(), stored.table().numbers(), stored.table().keepDefaults(), inForce);
    }
}
