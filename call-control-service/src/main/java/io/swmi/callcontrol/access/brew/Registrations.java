package io.swmi.callcontrol.access.brew;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One station's registrations. Brew can neither refuse nor withdraw one, and a station announces each only once. So
 * they are kept here, and registered again whenever the SwMI has lost them. {@link Station} calls it under its lock.
 */
final class Registrations {
    private static final int ANNOUNCED_MAX = 10_000;

    private final StationContext context;

    /** By radio, the groups that the station has for it. */
    private final Map<Tsi, List<Tsi>> announced = StationContext.boundedMap(ANNOUNCED_MAX);

    /** The radios that have been refused or deregistered, or that lack a group. */
    private final Set<Tsi> toRetry = new HashSet<>();

    Registrations(StationContext context) {
        this.context = context;
    }

    Runnable change(Transaction transaction, Subscriber message) {
        Tsi radio = context.tsi(message.issi());
        List<Tsi> named = message.groups().stream().map(context::tsi).toList();
        if (message.change() == Change.DEREGISTER) {
            announced.remove(radio);
            // A station may report a radio gone that has already turned up at another.
            if (context.isRegisteredHere(transaction.state(), radio)) {
                transaction.decide(new Command.Deregister(radio));
            }
            return StationContext.NO_FOLLOW_UP;
        }
        if (message.change() == Change.AFFILIATE && !announced.containsKey(radio)) {
            context.requireNotElsewhere(transaction.state(), message.issi());
        }
        Set<Tsi> wanted = new LinkedHashSet<>(announced.getOrDefault(radio, List.of()));
        if (message.change() == Change.DEAFFILIATE) {
            named.forEach(wanted::remove);
            announced.replace(radio, List.copyOf(wanted));
            if (!context.isRegisteredHere(transaction.state(), radio)) {
                return StationContext.NO_FOLLOW_UP;
            }
        } else {
            wanted.addAll(named);
        }
        announced.put(radio, Refusal.listOf("groups", wanted, Registration.GROUPS_MAX));
        List<Tsi> denied = register(transaction, radio);
        return () -> denied.stream()
                .filter(named::contains)
                .forEach(group -> context.trace().note("GROUP_REFUSED", radio + " may not attach to " + group, null));
    }

    /** A radio that transmits here is registered here again, even if another station has announced it since. */
    void registerAgainIfLost(Transaction transaction, long ssi) {
        Tsi radio = context.tsi(ssi);
        boolean lost = announced.containsKey(radio)
                && !context.isRegisteredHere(transaction.state(), radio)
                && Mobility.registrationRefusal(transaction.state(), radio, context.at()) == null;
        if (lost) {
            register(transaction, radio);
        }
    }

    /** {@code groups} is null if the SwMI has ended the registration. */
    void onRegistrationChanged(Tsi radio, @Nullable List<Tsi> groups) {
        if (announced.containsKey(radio) && !announced.get(radio).equals(groups)) {
            toRetry.add(radio);
        }
    }

    boolean needsTick() {
        return !toRetry.isEmpty();
    }

    /** A radio or group that was refused may have been provisioned since. */
    void retry(Transaction transaction) {
        State state = transaction.state();
        for (Tsi radio : List.copyOf(toRetry)) {
            boolean elsewhere = state.servingNetwork(radio) != null
                    || (state.registrations().of(radio) != null && !context.isRegisteredHere(state, radio));
            if (elsewhere || !announced.containsKey(radio)) {
                toRetry.remove(radio);
            } else if (Mobility.registrationRefusal(transaction.state(), radio, context.at()) == null) {
                register(transaction, radio);
            }
        }
    }

    /** A group that is refused must not keep the radio off the network. Returns those groups. */
    private List<Tsi> register(Transaction transaction, Tsi radio) {
        Map<Boolean, List<Tsi>> admitted = requireNonNull(announced.get(radio)).stream()
                .collect(Collectors.partitioningBy(group -> Mobility.mayAttach(transaction.state(), radio, group)));
        List<Tsi> denied = requireNonNull(admitted.get(false));
        if (toRetry.size() < ANNOUNCED_MAX) {
            toRetry.add(radio);
        }
        transaction.decide(
                new Command.Register(new Registration(radio, context.at(), requireNonNull(admitted.get(true)))));
        if (denied.isEmpty()) {
            toRetry.remove(radio);
        }
        return denied;
    }
}
