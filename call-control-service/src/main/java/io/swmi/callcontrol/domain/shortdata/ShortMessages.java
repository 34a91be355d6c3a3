package io.swmi.callcontrol.domain.shortdata;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** Delivers short messages to whoever is registered now. Nothing is stored for later. */
public final class ShortMessages {
    private final State state;

    public ShortMessages(State state) {
        this.state = state;
    }

    /** Returns in how many cells it is delivered. An emergency status is announced even if that is none. */
    public int send(ShortMessage message) {
        Registration sender = state.registrations().of(message.from());
        if (sender == null) {
            throw new Refusal(Refusal.Kind.CONFLICT, "NOT_REGISTERED", "from", message.from() + " is not registered");
        }
        Tsi to = message.to();
        List<Location> destinations = to == null ? List.of() : locate(to);
        if (message.isEmergency()) {
            state.announce(
                    Topic.EMERGENCIES,
                    new EmergencyStatus(message.from(), to, sender.at().cell(), state.now()));
        } else if (requireNonNull(state.subscriber(message.from())).barred()) {
            throw new Refusal(Refusal.Kind.CONFLICT, "BARRED", "from", message.from() + " is barred");
        } else if (to != null && destinations.isEmpty()) {
            throw state.subscriber(to) == null && state.group(to) == null
                    ? new Refusal(
                            Refusal.Kind.CONFLICT, "UNKNOWN_IDENTITY", "to", "there is no subscriber or group " + to)
                    : new Refusal(Refusal.Kind.CONFLICT, "NOT_REACHABLE", "to", "no radio is registered for " + to);
        }
        state.record(new Fact.ShortMessageSent(message, destinations));
        return destinations.size();
    }

    private List<Location> locate(Tsi to) {
        Registration user = state.registrations().of(to);
        return user == null
                ? state.registrations().cellsOf(to).stream().map(Location::in).toList()
                : List.of(user.at());
    }
}
