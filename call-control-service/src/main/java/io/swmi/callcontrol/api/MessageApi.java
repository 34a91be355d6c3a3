package io.swmi.callcontrol.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The route that sends short messages. The request's thread calls it. */
@Tag(name = "Short messages")
@RestController
@Needs(write = Right.DISPATCH)
final class MessageApi {
    record Delivery(int cells) {}

    private final Writer writer;

    MessageApi(Writer writer) {
        this.writer = writer;
    }

    @Operation(
            summary = "Send a status or short data to a user or a group",
            description = "The answer says in how many cells it is sent. Status 0 is the emergency status.")
    @PostMapping("/api/v1/messages")
    Delivery send(@RequestBody ShortMessage message) {
        return new Delivery(writer.decide(
                message.isEmergency() ? Lane.EMERGENCY : Lane.ORDINARY, new Command.SendMessage(message)));
    }
}
