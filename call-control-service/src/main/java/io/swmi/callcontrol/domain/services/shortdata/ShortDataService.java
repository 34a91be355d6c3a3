package io.swmi.callcontrol.domain.services.shortdata;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.EmergencyStatus;
import io.swmi.common.messages.LocationReport;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;

/** Delivers short messages to whoever is registered now, here or in another SwMI. Nothing is stored for later. */
public final class ShortDataService implements SupplementaryService {
    private final MutableState state;
    private final ShortDataPeers peers;

    public ShortDataService(BasicCall basic, ShortDataPeers peers) {
        state = basic.state;
        this.peers = peers;
    }

    @Override
    public void register(CommandHandlers handlers) {
        handlers.answer(Command.SendMessage.class, c -> send(c.message()));
    }

    /** Returns to how many cells and links it is sent. An emergency status or a position is announced even if that is none. */
    private int send(ShortMessage message) {
        Registration radio = state.registrations().of(message.from());
        if (radio == null) {
            throw new Refusal(Refusal.Kind.CONFLICT, "NOT_REGISTERED", "from", message.from() + " is not registered");
        }
        Tsi to = message.to();
        int ways = to == null ? 0 : ways(to);
        if (message.isEmergency()) {
            state.announce(
                    Topic.EMERGENCIES,
                    new EmergencyStatus(message.from(), to, radio.at().cell(), state.now()));
        } else if (message.isLocationReport()) {
            // It may belong to an emergency, which barring does not stop. Only its delivery is barred.
            state.announce(
                    Topic.LOCATIONS,
                    new LocationReport(message.from(), radio.at().cell(), requireNonNull(message.data()), state.now()));
            ways = requireNonNull(state.subscriber(message.from())).barred() ? 0 : ways;
        } else if (requireNonNull(state.subscriber(message.from())).barred()) {
            throw new Refusal(Refusal.Kind.CONFLICT, "BARRED", "from", message.from() + " is barred");
        } else if (to != null && ways == 0) {
            throw state.servingNetwork(to) == null && state.subscriber(to) == null && state.group(to) == null
                    ? new Refusal(
                            Refusal.Kind.CONFLICT, "UNKNOWN_IDENTITY", "to", "there is no subscriber or group " + to)
                    : new Refusal(
                            Refusal.Kind.CONFLICT,
                            "NOT_REACHABLE",
                            "to",
                            "no radio is registered for " + to + ", here or behind a link that is up");
        }
        if (to == null || ways == 0) {
            state.record(new Fact.ShortMessageSent(message, List.of()));
        } else {
            dispatch(message, to, Route.HOPS_MAX);
        }
        return ways;
    }

    /** A message to a group goes to the group's home, and from there to all its members. */
    public void receive(RoutedFlow.Sds sds) {
        Tsi to = requireNonNull(sds.message().to());
        Tsi from = sds.message().from();
        Mni origin = sds.route().origin();
        // One of our users speaks from where it has migrated to, or is passed on by the addressee's home.
        if (from.network().equals(state.home())
                && !origin.equals(to.network())
                && !origin.equals(state.servingNetwork(from))) {
            state.record(new Fact.FlowRefused(origin, Cause.NOT_ALLOWED));
        } else if (to.network().equals(state.home())) {
            dispatch(sds.message(), to, sds.route().onward().hops());
        } else if (state.group(to) == null || sds.route().origin().equals(to.network())) {
            deliver(sds.message(), to, sds.route().onward());
        }
    }

    private void dispatch(ShortMessage message, Tsi to, int hops) {
        Mni away = state.servingNetwork(to);
        if (away == null) {
            deliver(message, to, new Route(state.home(), state.home(), hops));
        } else {
            state.record(new Fact.ShortMessageSent(message, List.of()));
            peers.send(message, new Route(state.home(), away, hops));
        }
    }

    private void deliver(ShortMessage message, Tsi to, Route onward) {
        state.record(new Fact.ShortMessageSent(message, locate(to)));
        peers.sendToMembers(message, onward, to);
    }

    private int ways(Tsi to) {
        Mni away = state.servingNetwork(to);
        if (away != null) {
            return state.trunks().isUpTowards(away) ? 1 : 0;
        }
        return locate(to).size() + state.remoteLocation(to).trunks().size();
    }

    private List<Location> locate(Tsi to) {
        Registration user = state.registrations().of(to);
        return user == null
                ? state.registrations().cellsOf(to).stream().map(Location::in).toList()
                : List.of(user.at());
    }
}
