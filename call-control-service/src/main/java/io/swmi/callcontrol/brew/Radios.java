package io.swmi.callcontrol.brew;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.brew.BrewMessage.Change;
import io.swmi.callcontrol.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.State;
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

    Runnable change(CallControl control, Subscriber message) {
        Tsi radio = post.tsi(message.issi());
        List<Tsi> named = message.groups().stream().map(post::tsi).toList();
        if (message.change() == Change.DEREGISTER) {
            announced.remove(radio);
            // A station may report a radio gone that has already turned up at another.
            if (post.has(control.state(), radio)) {
                control.mobility().switchOff(radio);
            }
            return Post.NOTHING;
        }
        if (message.change() == Change.AFFILIATE && !announced.containsKey(radio)) {
            post.notAnothers(control.state(), message.issi());
        }
        Set<Tsi> wanted = new LinkedHashSet<>(announced.getOrDefault(radio, List.of()));
        if (message.change() == Change.DEAFFILIATE) {
            named.forEach(wanted::remove);
            announced.replace(radio, List.copyOf(wanted));
            if (!post.has(control.state(), radio)) {
                return Post.NOTHING;
            }
        } else {
            wanted.addAll(named);
        }
        announced.put(radio, Refusal.listOf("groups", wanted, Registration.GROUPS_MAX));
        List<Tsi> denied = register(control, radio);
        return () -> denied.stream()
                .filter(named::contains)
                .forEach(group -> post.trace().note("GROUP_REFUSED", radio + " may not attach to " + group, null));
    }

    /** A radio that transmits here is here, whatever a station that it has left has announced since. Says whether that was news. */
    boolean reclaim(CallControl control, long ssi) {
        Tsi radio = post.tsi(ssi);
        boolean lost = announced.containsKey(radio)
                && !post.has(control.state(), radio)
                && control.mobility().obstacleTo(radio, post.at()) == null;
        if (lost) {
            register(control, radio);
        }
        return lost;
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
    void tryAgain(CallControl control) {
        State state = control.state();
        for (Tsi radio : List.copyOf(unsettled)) {
            boolean elsewhere = state.whereIs(radio) != null
                    || (state.registrations().of(radio) != null && !post.has(state, radio));
            if (elsewhere || !announced.containsKey(radio)) {
                unsettled.remove(radio);
            } else if (control.mobility().obstacleTo(radio, post.at()) == null) {
                register(control, radio);
            }
        }
    }

    /** A group that is refused must not keep the radio off the network. Returns those groups. */
    private List<Tsi> register(CallControl control, Tsi radio) {
        Map<Boolean, List<Tsi>> admitted = requireNonNull(announced.get(radio)).stream()
                .collect(Collectors.partitioningBy(group -> control.mobility().mayAttach(radio, group)));
        List<Tsi> denied = requireNonNull(admitted.get(false));
        if (unsettled.size() < ANNOUNCED_MAX) {
            unsettled.add(radio);
        }
        control.mobility().register(new Registration(radio, post.at(), requireNonNull(admitted.get(true))));
        if (denied.isEmpty()) {
            unsettled.remove(radio);
        }
        return denied;
    }
}
