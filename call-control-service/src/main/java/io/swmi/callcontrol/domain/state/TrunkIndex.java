package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The links to the peers, of which a SwMI has few, and which of them leads where. */
public final class TrunkIndex {
    private final NavigableMap<CellId, Trunk> byId = new TreeMap<>();
    private final Map<Mni, CellId> routes = new HashMap<>();

    TrunkIndex() {}

    /** A deleted peer's too, which keeps its version and its sequence numbers. */
    public @Nullable Trunk find(CellId id) {
        return byId.get(id);
    }

    public Trunk get(CellId id) {
        return requireNonNull(byId.get(id));
    }

    public Collection<Trunk> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    public @Nullable Trunk towards(Mni network) {
        CellId id = routes.get(network);
        return id == null ? null : get(id);
    }

    /** Those that a route leads to, in no order. */
    public Set<Mni> networks() {
        return Collections.unmodifiableSet(routes.keySet());
    }

    public boolean isUpTowards(Mni network) {
        Trunk trunk = towards(network);
        return trunk != null && trunk.isUp();
    }

    public boolean hasCcbsTowards(Mni network) {
        Trunk trunk = towards(network);
        return trunk != null && trunk.peer().ccbs();
    }

    public @Nullable Trunk nextToExpire() {
        return byId.isEmpty() ? null : Collections.min(byId.values(), Comparator.comparing(Trunk::deadline));
    }

    void set(Trunk trunk) {
        Trunk old = byId.put(trunk.id(), trunk);
        if (old == null || !old.peer().equals(trunk.peer())) {
            List<Trunk> usable = byId.values().stream()
                    .filter(each -> !each.peer().deleted())
                    .toList();
            routes.clear();
            usable.forEach(each -> each.peer().reaches().forEach(network -> routes.put(network, each.id())));
            // A link of its own goes before a way through another network.
            usable.forEach(each -> routes.put(each.network(), each.id()));
        }
    }
}
