package io.swmi.callcontrol.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes that read and set call control's policy. The request's thread calls it. */
@Tag(name = "Policy")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/policy")
final class PolicyApi {
    private final Writer writer;

    private final AuditedChanges changes;

    PolicyApi(Writer writer, AuditedChanges changes) {
        this.writer = writer;
        this.changes = changes;
    }

    @Operation(summary = "Read the policy", description = "Every field is shown, with its default if it was not set.")
    @GetMapping
    ResponseEntity<Policy> get() {
        return ETags.reply(writer.read(State::policy));
    }

    @Operation(summary = "Replace the policy", description = "Fields that are left out take their defaults.")
    @PutMapping
    ResponseEntity<Policy> put(@RequestBody Policy policy, Preconditions preconditions) {
        return ETags.reply(set(policy, preconditions));
    }

    @Operation(summary = "Go back to the default policy", description = "Timers that are running keep their deadlines.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Preconditions preconditions) {
        set(Policy.DEFAULT, preconditions);
    }

    private Policy set(Policy policy, Preconditions preconditions) {
        Predicate<State> check = state -> {
            preconditions.require(ETags.ofContent(state.policy()));
            return true;
        };
        return changes.decide(
                "policy",
                state -> Map.of("policy", state.policy()),
                new CheckedChange<>(check, new Command.SetPolicy(policy), (state, existed) -> policy));
    }
}
