package io.swmi.ccbs.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.ccbs.domain.CcbsRules;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.store.Queries;
import io.swmi.ccbs.store.Transactions;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Requests")
@RestController
@Needs(read = Right.READ_TRAFFIC, write = Right.DISPATCH)
@RequestMapping("/api/v1/ccbs-requests")
final class RequestApi {
    /** How long a request waits for a message from call control that it may have overtaken. */
    private static final Duration EVENT_TIMEOUT = Duration.ofSeconds(2);

    private static final Duration POLL = Duration.ofMillis(10);

    record Ask(CallId callId, Tsi by) {
        Ask {
            Refusal.required("callId", callId);
            Refusal.required("by", by);
        }
    }

    record Answer(Tsi by) {
        Answer {
            Refusal.required("by", by);
        }
    }

    private final Transactions transactions;
    private final Queries queries;
    private final Clock clock;
    private final Mni home;

    RequestApi(Transactions transactions, Queries queries, Clock clock, Mni home) {
        this.home = home;
        this.transactions = transactions;
        this.queries = queries;
        this.clock = clock;
    }

    @Operation(
            summary = "Ask for completion of a call that met a busy user",
            description = "A refusal is a 409 with its reason.")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<RequestView> ask(@RequestBody Ask ask) {
        Instant askedAt = clock.instant();
        await(() -> queries.busyCall(ask.callId()).isPresent());
        Request request = transactions.apply(ccbs -> ccbs.request(ask.callId(), ask.by(), askedAt));
        requireConfirmed(request);
        return ResponseEntity.created(URI.create("/api/v1/ccbs-requests/" + request.id()))
                .body(RequestView.of(request));
    }

    @Operation(
            summary = "List the outstanding requests",
            description = "Those of one user or for one target are in the order in which they are served.")
    @GetMapping
    Page<RequestView> list(
            @Parameter(description = "Only those that this user has made") @RequestParam(required = false) @Nullable
                    Tsi user,
            @Parameter(description = "Only those that wait for this user or group")
                    @RequestParam(required = false)
                    @Nullable
                    Tsi target,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable CcbsId cursor) {
        int rows = Page.rowsFor(limit);
        List<Request> queue = user != null ? queries.byCaller(user) : target != null ? queries.byTarget(target) : null;
        Stream<Request> found = queue == null
                ? queries.outstanding(cursor, rows).stream()
                : queue.stream()
                        .filter(request ->
                                (target == null || target.equals(request.call().called()))
                                        && (cursor == null || Request.QUEUE_ORDER.compare(request, find(cursor)) > 0));
        return Page.of(found.map(RequestView::of).toList(), limit, RequestView::id);
    }

    @Operation(
            summary = "Read a request, outstanding or ended",
            description = "The deadline is that of the idle guard or the recall that is running.")
    @GetMapping("/{id}")
    RequestView get(@PathVariable CcbsId id) {
        return RequestView.of(find(id));
    }

    @Operation(
            summary = "Read what happened to a request, and why",
            description = "A long trace keeps its first step and its end.")
    @GetMapping("/{id}/trace")
    Page<Request.TraceStep> trace(@PathVariable CcbsId id) {
        return new Page<>(find(id).trace(), null);
    }

    @Operation(
            summary = "Accept the recall",
            description = "The request is CALLING once call control has placed the call.")
    @PostMapping("/{id}/accept")
    RequestView accept(@PathVariable CcbsId id, @RequestBody Answer answer) {
        return RequestView.of(transactions.apply(ccbs -> ccbs.accept(id, answer.by(), clock.instant())));
    }

    @Operation(
            summary = "Decline the recall, which ends the request",
            description = "A request that is not RECALLING is a 409.")
    @PostMapping("/{id}/decline")
    RequestView decline(@PathVariable CcbsId id, @RequestBody Answer answer) {
        return RequestView.of(transactions.apply(ccbs -> ccbs.decline(id, answer.by())));
    }

    @Operation(
            summary = "Cancel a request",
            description = "The user's radio is told, and a guard on the busy user ends.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void cancel(
            @PathVariable CcbsId id,
            @Parameter(description = "The user who acts; the operator if absent")
                    @RequestParam(required = false)
                    @Nullable
                    Tsi by) {
        transactions.apply(ccbs -> ccbs.cancel(id, by));
    }

    @Operation(summary = "Cancel all of a user's requests", description = "A user who has none is no error.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void cancelAll(@RequestParam Tsi user) {
        transactions.apply(ccbs -> ccbs.cancelAll(user));
    }

    /**
     * Call control knows whether A still has the right, and B's SwMI holds the queue for B. A refusal that comes after the
     * time-out cancels the request.
     */
    private void requireConfirmed(Request accepted) {
        boolean local = accepted.call().called().network().equals(home);
        await(() -> {
            Request request = find(accepted.id());
            return request.state().hasEnded()
                    || (local
                                    ? request.seen().sequence()
                                    : request.seen().target().order())
                            > 0;
        });
        CcbsReason reason = find(accepted.id()).order().reason();
        if (reason == CcbsReason.RIGHT_WITHDRAWN) {
            throw CcbsRules.refusal(
                    CcbsReason.NOT_SUBSCRIBED, accepted.call().calling() + " has lost the right since its call");
        }
        if (!local && (reason == CcbsReason.QUEUE_FULL || reason == CcbsReason.NOT_AVAILABLE)) {
            throw CcbsRules.refusal(reason, "the called user's network does not take the request");
        }
    }

    private Request find(CcbsId id) {
        return queries.find(id).orElseThrow(() -> Refusal.notFound("request " + id));
    }

    /** By polling, since the message may come to another replica. */
    private static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + EVENT_TIMEOUT.toNanos();
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}
