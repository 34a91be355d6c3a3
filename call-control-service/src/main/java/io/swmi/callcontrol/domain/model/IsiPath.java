package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.Route;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a call knows of its way through other SwMIs.
 *
 * @param route what our next set-up for it carries
 * @param upstream the trunk towards the SwMI that controls the floor, which is the caller's, or a group's home; null if that is us
 * @param toldBackward the backward value as the other SwMIs know it
 * @param setUpExpiresAt when its origin gives the set-up up
 * @param redirects how often it has been sent elsewhere
 */
public record IsiPath(
        Route route,
        @Nullable CellId upstream,
        List<Circuit> circuits,
        @Nullable Crv toldBackward,
        @Nullable Instant setUpExpiresAt,
        int redirects) {
    public static IsiPath along(Route route, @Nullable CellId upstream) {
        return new IsiPath(route, upstream, List.of(), null, null, 0);
    }

    public @Nullable Circuit on(CellId trunk) {
        return circuits.stream()
                .filter(circuit -> circuit.trunk().equals(trunk))
                .findFirst()
                .orElse(null);
    }

    public IsiPath to(Mni destination) {
        return new IsiPath(route.to(destination), upstream, circuits, toldBackward, setUpExpiresAt, redirects);
    }

    public IsiPath with(Circuit changed) {
        List<Circuit> all = Stream.concat(without(changed.trunk()).circuits.stream(), Stream.of(changed))
                .sorted(Comparator.comparing(Circuit::trunk))
                .toList();
        return new IsiPath(route, upstream, all, toldBackward, setUpExpiresAt, redirects);
    }

    public IsiPath without(CellId trunk) {
        return new IsiPath(
                route,
                upstream,
                circuits.stream()
                        .filter(circuit -> !circuit.trunk().equals(trunk))
                        .toList(),
                toldBackward,
                setUpExpiresAt,
                redirects);
    }

    public IsiPath telling(Crv backward) {
        return new IsiPath(route, upstream, circuits, backward, setUpExpiresAt, redirects);
    }

    public IsiPath controlledFrom(@Nullable CellId trunk) {
        return new IsiPath(route, trunk, circuits, null, setUpExpiresAt, redirects);
    }

    public IsiPath redirected(Mni destination, @Nullable CellId towardsControl) {
        return new IsiPath(route.to(destination), towardsControl, circuits, null, null, redirects + 1);
    }
}
