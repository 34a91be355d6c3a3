package io.swmi.callcontrol.brew;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.brew.BrewMessage.Change;
import io.swmi.callcontrol.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A station's registrations. Brew cannot refuse one, and a station does not ask twice, so what is refused is tried again here. */
final class Radios {
    private static final int REFUSED_MAX = 1000;

    private final Post post;

    /** By radio, all the groups that it wants, while it or one of them is refused. */
    private final Map<Tsi, List<Tsi>> refused = Post.newest(REFUSED_MAX);

    Radios(Post post) {
        this.post = post;
    }

    Runnable change(CallControl control, Subscriber message) {
        State state = control.state();
        Tsi radio = post.tsi(message.issi());
        List<Tsi> named = message.groups().stream().map(post::tsi).toList();
        boolean here = post.has(state, radio);
        if (message.change() == Change.DEREGISTER) {
            refused.remove(radio);
            // A station may report a radio gone that has already turned up at another.
            if (here) {
                control.mobility().switchOff(radio);
            }
            return Post.NOTHING;
        }
        if (message.change() == Change.AFFILIATE || message.change() == Change.DEAFFILIATE) {
            post.notAnothers(state, message.issi());
        }
        if (message.change() == Change.DEAFFILIATE && !here && !refused.containsKey(radio)) {
            return Post.NOTHING;
        }
        Set<Tsi> wanted = new LinkedHashSet<>(refused.getOrDefault(
                radio, here ? requireNonNull(state.registrations().of(radio)).groups() : List.of()));
        if (message.change() == Change.DEAFFILIATE) {
            named.forEach(wanted::remove);
        } else {
            wanted.addAll(named);
        }
        List<Tsi> denied = register(control, radio, Refusal.listOf("groups", wanted, Registration.GROUPS_MAX));
        return () -> denied.stream()
                .filter(named::contains)
                .forEach(group -> post.trace().note("GROUP_REFUSED", radio + " may not attach to " + group, null));
    }

    boolean haveRefused() {
        return !refused.isEmpty();
    }

    /** It may have been provisioned since. */
    void tryAgain(CallControl control) {
        State state = control.state();
        for (Tsi radio : List.copyOf(refused.keySet())) {
            if (state.registrations().of(radio) != null && !post.has(state, radio)) {
                refused.remove(radio);
            } else if (control.mobility().obstacleTo(radio, post.at()) == null) {
                register(control, radio, requireNonNull(refused.get(radio)));
            }
        }
    }

    /** A group that is refused must not keep the radio off the network. Returns those groups. */
    private List<Tsi> register(CallControl control, Tsi radio, List<Tsi> wanted) {
        Map<Boolean, List<Tsi>> admitted = wanted.stream()
                .collect(Collectors.partitioningBy(group -> control.mobility().mayAttach(radio, group)));
        List<Tsi> denied = requireNonNull(admitted.get(false));
        refused.put(radio, wanted);
        control.mobility().register(new Registration(radio, post.at(), requireNonNull(admitted.get(true))));
        if (denied.isEmpty()) {
            refused.remove(radio);
        }
        return denied;
    }
}
