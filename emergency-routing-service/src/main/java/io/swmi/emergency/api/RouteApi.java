package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.domain.number.Category;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.EcallMode;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.routing.CallAttempt;
import io.swmi.emergency.routing.Router;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Routes")
@RestController
@Needs(write = Right.DISPATCH)
final class RouteApi {
    /**
     * The routing decision for one call.
     *
     * @param service the one that was asked for
     * @param matchedService that one, or the parent for which the PSAP was chosen
     * @param next the PSAPs to try after it, in order
     * @param incidentId null in a dry run
     */
    record RouteView(
            PsapId psap,
            String uri,
            Basis basis,
            @Nullable PsapId overflowFrom,
            ServiceUrn service,
            ServiceUrn matchedService,
            int categoryBits,
            boolean locationTrusted,
            @Nullable EcallMode ecall,
            String reason,
            List<PsapId> next,
            @Nullable UUID incidentId) {}

    private final Router router;

    RouteApi(Router router) {
        this.router = router;
    }

    @Operation(summary = "Route an emergency call", description = "A dry run opens no incident and leaves no record.")
    @PostMapping("/api/v1/routes")
    RouteView route(@RequestBody RouteRequest request, @RequestParam(defaultValue = "false") boolean dryRun) {
        CallAttempt attempt = request.attempt(router);
        Router.Routed routed = dryRun ? router.decide(attempt) : router.route(attempt);
        Route route = routed.route();
        if (route == null) {
            throw Refusal.unavailable("NO_PSAP", routed.input().routing().reason());
        }
        return new RouteView(
                route.psap().id(),
                route.psap().settings().uri(),
                route.basis(),
                route.overflowFrom(),
                route.asked(),
                route.match().service(),
                Category.bitsOf(route.asked()),
                routed.trusted(),
                route.ecall(),
                route.reason(),
                route.candidates().stream().skip(1).map(Psap::id).toList(),
                dryRun ? null : attempt.id());
    }
}
