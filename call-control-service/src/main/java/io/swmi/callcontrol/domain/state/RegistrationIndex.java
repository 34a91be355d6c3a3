package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The registered radios, by identity, by cell and by group. */
public final class RegistrationIndex {
    private final NavigableMap<Tsi, Registration> ordered = new TreeMap<>();
    private final Map<Tsi, Registration> byUser = new HashMap<>();
    private final Index<CellId, Tsi> byCell = new Index<>(Comparator.naturalOrder());
    private final Map<Tsi, Index<CellId, Tsi>> byGroup = new HashMap<>();

    RegistrationIndex() {}

    public @Nullable Registration of(Tsi user) {
        return byUser.get(user);
    }

    public NavigableMap<Tsi, Registration> all() {
        return Collections.unmodifiableNavigableMap(ordered);
    }

    public List<Registration> in(CellId cell) {
        return byCell.get(cell).stream()
                .map(user -> requireNonNull(byUser.get(user)))
                .toList();
    }

    public boolean isAttached(Tsi user, Tsi group) {
        Registration registration = byUser.get(user);
        return registration != null && registration.groups().contains(group);
    }

    /** The cells in which the group has an attached member. */
    public NavigableSet<CellId> cellsOf(Tsi group) {
        Index<CellId, Tsi> members = byGroup.get(group);
        return members == null ? new TreeSet<>() : new TreeSet<>(members.keys());
    }

    /** Those that have an attached member, in no order. */
    public Set<Tsi> groups() {
        return Collections.unmodifiableSet(byGroup.keySet());
    }

    public List<Registration> attachedTo(Tsi group) {
        Index<CellId, Tsi> members = byGroup.getOrDefault(group, new Index<>(Comparator.naturalOrder()));
        return cellsOf(group).stream()
                .flatMap(cell -> members.get(cell).stream())
                .map(user -> requireNonNull(byUser.get(user)))
                .toList();
    }

    void set(Tsi user, @Nullable Registration registration) {
        Registration old = byUser.remove(user);
        if (old != null) {
            ordered.remove(user);
            byCell.remove(old.at().cell(), user);
            for (Tsi group : old.groups()) {
                byGroup.computeIfPresent(group, (key, members) -> {
                    members.remove(old.at().cell(), user);
                    return members.keys().isEmpty() ? null : members;
                });
            }
        }
        if (registration != null) {
            byUser.put(user, registration);
            ordered.put(user, registration);
            byCell.add(registration.at().cell(), user);
            for (Tsi group : registration.groups()) {
                byGroup.computeIfAbsent(group, key -> new Index<>(Comparator.naturalOrder()))
                        .add(registration.at().cell(), user);
            }
        }
    }
}
