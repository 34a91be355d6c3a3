package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** Says on behalf of which radio a command is given, for {@link Job#senders}. It has no state. */
public final class Senders {
    private Senders() {}

    /** Empty for a command of an operator or of another service. */
    public static List<Tsi> of(Command<?> command) {
        if (command instanceof Command.SetUp c) {
            return List.of(c.setup().calling());
        } else if (command instanceof Command.Alert c) {
            return List.of(c.by());
        } else if (command instanceof Command.Answer c) {
            return List.of(c.by());
        } else if (command instanceof Command.Reject c) {
            return List.of(c.by());
        } else if (command instanceof Command.RequestCrv c) {
            return List.of(c.by());
        } else if (command instanceof Command.DemandFloor c) {
            return List.of(c.by());
        } else if (command instanceof Command.CeaseFloor c) {
            return List.of(c.by());
        } else if (command instanceof Command.Disconnect c) {
            return List.of(c.by());
        } else if (command instanceof Command.Register c) {
            return List.of(c.registration().itsi());
        } else if (command instanceof Command.FetchProfiles c) {
            return List.of(c.registration().itsi());
        } else if (command instanceof Command.Deregister c) {
            return List.of(c.radio());
        } else if (command instanceof Command.SendMessage c) {
            return List.of(c.message().from());
        } else if (command instanceof Command.UseCcbs c) {
            return List.of(c.user());
        }
        return List.of();
    }
}
