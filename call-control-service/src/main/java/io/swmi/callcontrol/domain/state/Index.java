package io.swmi.callcontrol.domain.state;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Sorted sets by key. Sorted, so that a state that was loaded behaves as the one that was stored. */
final class Index<K, V> {
    private final Map<K, NavigableSet<V>> sets = new HashMap<>();
    private final Comparator<? super V> order;

    Index(Comparator<? super V> order) {
        this.order = order;
    }

    /** A view, which must not be walked while the state changes. */
    Collection<V> get(K key) {
        NavigableSet<V> set = sets.get(key);
        return set == null ? List.of() : Collections.unmodifiableCollection(set);
    }

    Set<K> keys() {
        return sets.keySet();
    }

    void add(K key, V value) {
        sets.computeIfAbsent(key, absent -> new TreeSet<>(order)).add(value);
    }

    void remove(K key, V value) {
        NavigableSet<V> set = sets.get(key);
        if (set != null && set.remove(value) && set.isEmpty()) {
            sets.remove(key);
        }
    }

    void set(K key, V value, boolean present) {
        if (present) {
            add(key, value);
        } else {
            remove(key, value);
        }
    }
}
