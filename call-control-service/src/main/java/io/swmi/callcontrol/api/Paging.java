package io.swmi.callcontrol.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a page from a map of the live state, on the deciding thread. */
final class Paging {
    private Paging() {}

    /** By iterator, since a stream over part of a map would count all of that part first. */
    static <K, V> Stream<Map.Entry<K, V>> after(NavigableMap<K, V> all, @Nullable K cursor, int rows) {
        Iterator<Map.Entry<K, V>> entries =
                (cursor == null ? all : all.tailMap(cursor, false)).entrySet().iterator();
        List<Map.Entry<K, V>> page = new ArrayList<>();
        while (entries.hasNext() && page.size() < rows) {
            page.add(entries.next());
        }
        return page.stream();
    }
}
