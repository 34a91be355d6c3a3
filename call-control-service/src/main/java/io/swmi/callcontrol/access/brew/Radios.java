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
 * A station's registrations. Brew can neither refuse nor withdraw one, and a station says each thing once. So what it has
 * announced is kept here, and is asked for again whenever the SwMI has less.
 */
final class Radios {
    private static final int ANNOUNCED_MAX = 10_000;

    private final Post post;

    /** By radio, the groups that the station has for it. */
    private final Map<Tsi, List<Tsi>> announced = Post.newest(ANNOUNCED_MAX);

    /** Those of them that have been refused or dropped, or lack a group. */
    private final Set<Tsi> unsettled = new HashSet<>();

    Radios(Post post) {
        this.post = post;
    }

    Runnable change(Transaction transaction, Subscriber message) {
        Tsi radio = post.tsi(message.issi());
        List<Tsi> named = message.groups().stream().map(post::tsi).toList();
        if (message.change() == Change.DEREGISTER) {
            announced.remove(radio);
            // A station may report a radio gone that has already turned up at another.
            if (post.has(transaction.state(), radio)) {
                transaction.decide(new Command.Deregister(radio));
            }
            return Post.NOTHING;
        }
        if (message.change() == Change.AFFILIATE && !announced.containsKey(radio)) {
            post.notAnothers(transaction.state(), message.issi());
        }
        Set<Tsi> wanted = new LinkedHashSet<>(announced.getOrDefault(radio, List.of()));
        if (message.change() == Change.DEAFFILIATE) {
            named.forEach(wanted::remove);
            announced.replace(radio, List.copyOf(wanted));
            if (!post.has(transaction.state(), radio)) {
                return Post.NOTHING;
            }
        } else {
            wanted.addAll(named);
        }
        announced.put(radio, Refusal.listOf("groups", wanted, Registration.GROUPS_MAX));
        List<Tsi> denied = register(transaction, radio);
        return () -> denied.stream()
                .filter(named::contains)
                .forEach(group -> post.trace().note("GROUP_REFUSED", radio + " may not attach to " + group, null));
    }

    /** A radio that transmits here is here, whatever a station that it has left has announced since.  */
    void reclaim(Transaction transaction, long ssi) {
        Tsi radio = post.tsi(ssi);
        boolean lost = announced.containsKey(radio)
                && !post.has(transaction.state(), radio)
                && Mobility.registrationRefusal(transaction.state(), radio, post.at()) == null;
        if (lost) {
            register(transaction, radio);
        }
    }

    /** The SwMI has changed the registration, perhaps of its own accord. With no groups it has ended it. */
    void changed(Tsi radio, @Nullable List<Tsi> groups) {
        if (announced.containsKey(radio) && !announced.get(radio).equals(groups)) {
            unsettled.add(radio);
        }
    }

    boolean areUnsettled() {
        return !unsettled.isEmpty();
    }

    /** It may have been provisioned since. */
    void tryAgain(Transaction transaction) {
        State state = transaction.state();
        for (Tsi radio : List.copyOf(unsettled)) {
            boolean elsewhere = state.servingNetwork(radio) != null
                    || (state.registrations().of(radio) != null && !post.has(state, radio));
            if (elsewhere || !announced.containsKey(radio)) {
                unsettled.remove(radio);
            } else if (Mobility.registrationRefusal(transaction.state(), radio, post.at()) == null) {
                register(transaction, radio);
            }
        }
    }

    /** A group that is refused must not keep the radio off the network. Returns those groups. */
    private List<Tsi> register(Transaction transaction, Tsi radio) {
        Map<Boolean, List<Tsi>> admitted = requireNonNull(announced.get(radio)).stream()
                .collect(Collectors.partitioningBy(group -> Mobility.mayAttach(transaction.state(), radio, group)));
        List<Tsi> denied = requireNonNull(admitted.get(false));
        if (unsettled.size() < ANNOUNCED_MAX) {
            unsettled.add(radio);
        }
        transaction.decide(
                new Command.Register(new Registration(radio, post.at(), requireNonNull(admitted.get(true)))));
        if (denied.isEmpty()) {
            unsettled.remove(radio);
        }
        return denied;
    }
}
