package io.swmi.ccbs.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.store.Queries;
import io.swmi.ccbs.store.Transactions;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Policy")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/ccbs-policy")
final class PolicyApi {
    private final Transactions transactions;
    private final Queries queries;

    PolicyApi(Transactions transactions, Queries queries) {
        this.transactions = transactions;
        this.queries = queries;
    }

    @Operation(
            summary = "Read the timers and limits",
            description = "Every field is shown, with its default if it was not set.")
    @GetMapping
    ResponseEntity<CcbsPolicy> get() {
        return ETags.reply(queries.policy());
    }

    @Operation(summary = "Replace the timers and limits", description = "Fields that are left out take their defaults.")
    @PutMapping
    ResponseEntity<CcbsPolicy> put(@RequestBody CcbsPolicy policy, Preconditions preconditions) {
        transactions.setPolicy(policy, preconditions);
        return ETags.reply(policy);
    }

    @Operation(summary = "Go back to the defaults", description = "Timers that are running keep their deadlines.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Preconditions preconditions) {
        transactions.setPolicy(Json.read("{}", CcbsPolicy.class), preconditions);
    }
}
