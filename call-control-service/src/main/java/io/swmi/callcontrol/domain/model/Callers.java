package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call's {@link Caller}s, in the order in which they came. Most calls have none: a group call's first caller is listed only
 * if it has an emergency or somebody joins its wait.
 *
 * @param lastDeparture the last one that has left without being served, by which its site is told the cause
 */
public record Callers(List<Caller> all, @Nullable Departure lastDeparture) {
    public static final Callers NONE = new Callers(List.of(), null);

    /** A further caller is refused with cause 5, congestion. */
    public static final int MAX = 1000;

    /** Who has left, and why. */
    public record Departure(Tsi user, Cause cause) {}

    public Callers {
        all = requireNonNullElse(all, List.of());
    }

    public @Nullable Caller of(Tsi user) {
        for (Caller caller : all) {
            if (caller.user().equals(user)) {
                return caller;
            }
        }
        return null;
    }

    public boolean any(Predicate<Caller> test) {
        return !all.isEmpty() && all.stream().anyMatch(test);
    }

    public List<Caller> those(Predicate<Caller> test) {
        return all.isEmpty() ? all : all.stream().filter(test).toList();
    }

    public boolean hasEmergencyOf(Tsi user) {
        return any(caller -> caller.user().equals(user) && caller.isEmergency());
    }

    public boolean hasActiveEmergencyOf(Tsi user) {
        return any(caller -> caller.user().equals(user) && caller.isActiveEmergency());
    }

    /** Adds the caller, or replaces it in its place. */
    public Callers with(Caller changed) {
        List<Caller> list = of(changed.user()) == null
                ? Stream.concat(all.stream(), Stream.of(changed)).toList()
                : all.stream()
                        .map(caller -> caller.user().equals(changed.user()) ? changed : caller)
                        .toList();
        return new Callers(
                list, lastDeparture != null && lastDeparture.user().equals(changed.user()) ? null : lastDeparture);
    }

    public Callers without(Predicate<Caller> test) {
        return new Callers(those(test.negate()), lastDeparture);
    }

    public Callers afterDeparture(Tsi user, Cause cause) {
        return new Callers(those(caller -> !caller.user().equals(user)), new Departure(user, cause));
    }

    /** The user has let the floor go, or lost it by a timer. */
    public Callers listening(Tsi user) {
        Caller caller = of(user);
        return caller == null || caller.waits() ? this : with(caller.with(Caller.Status.LISTENING));
    }

    /** The caller whose wait ends first. */
    public Optional<Caller> nextToExpire() {
        return all.stream()
                .filter(caller -> caller.waitsUntil() != null)
                .min(Comparator.comparing(caller -> requireNonNull(caller.waitsUntil())));
    }
}
