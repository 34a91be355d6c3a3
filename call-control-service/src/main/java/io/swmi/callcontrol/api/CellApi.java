package io.swmi.callcontrol.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes that provision cells. The request's thread calls it. */
@Tag(name = "Cells")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RequestMapping("/api/v1/cells")
final class CellApi {
    record CellView(CellId id, @JsonUnwrapped Cell cell, int busyChannels, int waitingCalls) {}

    private final Resources<CellId, CellView> cells;

    CellApi(Writer writer, AuditedChanges changes) {
        cells = new Resources<>(
                writer,
                "cell",
                State::cells,
                (state, id) -> new Resources.Shown<>(
                        new CellView(
                                id,
                                state.cell(id),
                                state.calls().busyChannels(id),
                                state.calls().waiters(id).size()),
                        state.cell(id)),
                new Resources.Auditing<>(changes, State::cell));
    }

    @Operation(
            summary = "List the cells",
            description = "In the order of their ids, each with the use of its channels.")
    @GetMapping
    Page<CellView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable CellId cursor) {
        return cells.list(limit, cursor, CellView::id);
    }

    @Operation(
            summary = "Read a cell, with the use of its channels",
            description = "A duplex call within the cell holds two of them.")
    @GetMapping("/{id}")
    ResponseEntity<CellView> get(@PathVariable CellId id) {
        return cells.get(id);
    }

    @Operation(
            summary = "Create or replace a cell",
            description =
                    "Fewer channels than are in use is a 409. With force, the least protected calls are released instead.")
    @PutMapping("/{id}")
    ResponseEntity<CellView> put(
            @PathVariable CellId id,
            @RequestBody Cell cell,
            @RequestParam(defaultValue = "false") boolean force,
            Preconditions preconditions) {
        return cells.put(id, preconditions, new Command.PutCell(id, cell, force));
    }

    @Operation(
            summary = "Delete a cell and its registrations",
            description = "A cell with sites is a 409, and so is one with calls unless forced.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            @PathVariable CellId id, @RequestParam(defaultValue = "false") boolean force, Preconditions preconditions) {
        cells.change(id, preconditions, new Command.DeleteCell(id, force));
    }
}
