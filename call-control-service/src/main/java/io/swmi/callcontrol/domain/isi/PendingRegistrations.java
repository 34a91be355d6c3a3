package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The registrations for which other SwMIs have been asked, and which have not been decided yet. They are not stored, since
 * their senders do not outlive the process either. After a restart {@link ProfileRefresh} undoes what they have left.
 */
final class PendingRegistrations {
    private record Pending(Set<Tsi> groups, Instant expiresAt) {}

    private final State state;

    /** By user, the first to expire first. */
    private final Map<Tsi, Pending> byUser = new LinkedHashMap<>();

    private final Map<Tsi, Integer> countByGroup = new HashMap<>();

    PendingRegistrations(State state) {
        this.state = state;
    }

    void add(Tsi user, List<Tsi> groups) {
        Set<Tsi> all = new TreeSet<>(remove(user));
        all.addAll(groups);
        byUser.put(user, new Pending(all, state.deadlineOf(Timer.PENDING_REGISTRATION)));
        all.forEach(group -> countByGroup.merge(group, 1, Integer::sum));
    }

    /** Returns the groups that the user was waiting for. */
    Set<Tsi> remove(Tsi user) {
        Pending pending = byUser.remove(user);
        Set<Tsi> groups = pending == null ? Set.of() : pending.groups();
        groups.forEach(group -> countByGroup.computeIfPresent(group, (key, count) -> count == 1 ? null : count - 1));
        return groups;
    }

    boolean hasUser(Tsi user) {
        return byUser.containsKey(user);
    }

    boolean hasGroup(Tsi group) {
        return countByGroup.containsKey(group);
    }

    List<Tsi> expiredUsers() {
        return byUser.entrySet().stream()
                .takeWhile(entry -> !entry.getValue().expiresAt().isAfter(state.now()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
