package io.swmi.callcontrol.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes that set up, read and act on calls. The request's thread calls it. */
@Tag(name = "Calls")
@RestController
@Needs(read = Right.READ_TRAFFIC, write = Right.DISPATCH)
@RequestMapping("/api/v1/calls")
final class CallApi {
    record Action(Tsi by) {
        Action {
            Refusal.required("by", by);
        }
    }

    record CrvAction(Tsi by, @Nullable Crv crv) {
        CrvAction {
            Refusal.required("by", by);
        }
    }

    record FloorDemand(Tsi by, DemandPriority priority) {
        FloorDemand {
            Refusal.required("by", by);
            priority = requireNonNullElse(priority, DemandPriority.LOW);
        }
    }

    /** A trace is bounded, so it has one page. */
    record TraceView(List<TraceStep> items, @Nullable String next, int omitted) {}

    record TraceStep(Instant at, Trace.Event event, String text) {}

    private final IdempotentSetups setups;
    private final CallFinder calls;

    CallApi(IdempotentSetups setups, CallFinder calls) {
        this.setups = setups;
        this.calls = calls;
    }

    @Operation(
            summary = "Set up a call, or join a group's",
            description = "A call that is refused is returned too: it is RELEASED, with its cause.")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<CallReport> setUp(
            @RequestBody Setup setup,
            @RequestHeader(name = IdempotentSetups.HEADER, required = false) @Nullable String key) {
        Call call = setups.setUp(setup, key);
        return ResponseEntity.created(URI.create("/api/v1/calls/" + call.id())).body(call.report());
    }

    @Operation(
            summary = "List calls, the newest first",
            description = "Released calls are listed for as long as the history keeps them.")
    @GetMapping
    Page<CallReport> list(
            @Parameter(description = "Only live calls, or only released ones") @RequestParam(required = false) @Nullable
                    Boolean live,
            @Parameter(description = "The calling or called user or group") @RequestParam(required = false) @Nullable
                    Tsi party,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable CallId cursor) {
        return Page.of(
                calls.list(live, party, cursor, Page.rowsFor(limit)).stream()
                        .map(Call::report)
                        .toList(),
                limit,
                CallReport::id);
    }

    @Operation(summary = "Read a call, live or released", description = "Its revision rises with each change.")
    @GetMapping("/{id}")
    CallReport get(@PathVariable CallId id) {
        return calls.get(id).report();
    }

    @Operation(
            summary = "Read what happened to a call, and why",
            description = "A long trace keeps its beginning and its end, and omitted counts the rest.")
    @GetMapping("/{id}/trace")
    TraceView trace(@PathVariable CallId id) {
        Trace trace = calls.get(id).trace();
        return new TraceView(
                trace.entries().stream()
                        .map(entry -> new TraceStep(entry.at(), entry.event(), entry.text()))
                        .toList(),
                null,
                trace.omitted());
    }

    @Operation(summary = "Say that the called user's radio rings", description = "Saying it again changes nothing.")
    @PostMapping("/{id}/alert")
    CallReport alert(@PathVariable CallId id, @RequestBody Action action) {
        return calls.act(Lane.ONGOING, new Command.Alert(id, action.by()));
    }

    @Operation(
            summary = "Answer, with the backward CRV if one is wanted",
            description = "The call's CRV becomes the higher of its forward and its backward value.")
    @PostMapping("/{id}/answer")
    CallReport answer(@PathVariable CallId id, @RequestBody CrvAction action) {
        return calls.act(Lane.ONGOING, new Command.Answer(id, action.by(), action.crv()));
    }

    @Operation(summary = "Ask for another CRV", description = "The call shows what was given, and its trace why.")
    @PostMapping("/{id}/crv")
    CallReport crv(@PathVariable CallId id, @RequestBody CrvAction action) {
        return calls.act(Lane.ONGOING, new Command.RequestCrv(id, action.by(), action.crv()));
    }

    @Operation(summary = "Demand the floor", description = "The talker repeats this as a sign of life.")
    @PostMapping("/{id}/demand")
    CallReport demand(@PathVariable CallId id, @RequestBody FloorDemand demand) {
        Lane lane = demand.priority() == DemandPriority.EMERGENCY ? Lane.EMERGENCY : Lane.ONGOING;
        return calls.act(lane, new Command.DemandFloor(id, demand.by(), demand.priority()));
    }

    @Operation(summary = "Stop talking, or withdraw a demand", description = "The floor goes to the next in the queue.")
    @PostMapping("/{id}/cease")
    CallReport cease(@PathVariable CallId id, @RequestBody Action action) {
        return calls.act(Lane.ONGOING, new Command.CeaseFloor(id, action.by()));
    }

    @Operation(summary = "Hang up or decline", description = "Only its caller may release a group call.")
    @PostMapping("/{id}/release")
    CallReport release(@PathVariable CallId id, @RequestBody Action action) {
        return calls.act(Lane.ONGOING, new Command.Disconnect(id, action.by()));
    }

    @Operation(
            summary = "Clear a call as the operator, with cause 14",
            description = "No CRV protects a call against this.")
    @PostMapping("/{id}/clear")
    CallReport clear(@PathVariable CallId id) {
        return calls.act(Lane.ONGOING, new Command.Clear(id));
    }
}
