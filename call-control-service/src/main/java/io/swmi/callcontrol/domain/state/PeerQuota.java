package io.swmi.callcontrol.domain.state;

import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the profiles, attachments and CCBS requests held for each other network, so that no peer can fill the heap or the database. */
public final class PeerQuota {
    public static final int PER_NETWORK_MAX = 100_000;

    private final Map<Mni, Integer> held = new HashMap<>();

    PeerQuota() {}

    public boolean allows(Mni network, int more) {
        return more <= 0 || held.getOrDefault(network, 0) + more <= PER_NETWORK_MAX;
    }

    public boolean allows(@Nullable Profile before, Profile after) {
        return allows(after.tsi().network(), weight(after) - weight(before));
    }

    void replace(@Nullable Profile before, Profile after) {
        add(after.tsi().network(), weight(after) - weight(before));
    }

    private static int weight(@Nullable Profile profile) {
        if (profile instanceof Profile.Group group) {
            return 1 + (group.members() == null ? 0 : group.members().size());
        }
        return profile instanceof Profile.Subscriber ? 1 : 0;
    }

    void replace(@Nullable MonitoredRequest before, @Nullable MonitoredRequest after) {
        add(before == null ? null : before.origin(), -1);
        add(after == null ? null : after.origin(), 1);
    }

    void replace(RemoteLocation before, RemoteLocation after) {
        before.trunks().forEach(trunk -> add(trunk.peer(), -1));
        after.trunks().forEach(trunk -> add(trunk.peer(), 1));
    }

    private void add(@Nullable Mni network, int count) {
        if (network != null) {
            held.merge(network, count, Integer::sum);
        }
    }
}
