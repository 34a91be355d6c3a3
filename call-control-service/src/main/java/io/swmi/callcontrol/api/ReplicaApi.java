package io.swmi.callcontrol.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import java.util.Optional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes that show this replica's role and its copies of profiles. The request's thread calls it. */
@Tag(name = "Replica")
@RestController
@Needs(read = Right.READ_PROVISIONING)
@RequestMapping("/api/v1")
final class ReplicaApi {
    record Status(Writer.Role role, Mni network) {}

    private final Writer writer;
    private final Mni network;

    ReplicaApi(Writer writer, Mni network) {
        this.writer = writer;
        this.network = network;
    }

    @Operation(
            summary = "Ask this replica for its role",
            description = "It is the one route that a standby does not pass on.")
    @GetMapping("/status")
    @Needs(read = Right.READ_HEALTH)
    Status status() {
        return new Status(writer.role(), network);
    }

    @Operation(
            summary = "Read call control's copy of a subscriber or group",
            description = "Its version tells whether a change has arrived.")
    @GetMapping("/profiles/{tsi}")
    Profile profile(@PathVariable Tsi tsi) {
        return writer.read(state -> Optional.ofNullable(state.profile(tsi)))
                .filter(profile -> !(profile instanceof Profile.Deleted))
                .orElseThrow(() -> Refusal.notFound("profile of " + tsi));
    }
}
