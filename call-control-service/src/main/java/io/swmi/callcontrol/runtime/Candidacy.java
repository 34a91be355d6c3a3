package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.store.Loader;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.platform.Lease;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a replica does while it is not active: it keeps its copy warm, notes who is active, and asks for the lease. */
final class Candidacy {
    /** The lease, the copy that is nearly whole, and when a replica last served. */
    record Won(long epoch, Loader copy, Instant servedUntil) {}

    private final Lease lease;
    private final StateStore store;
    private final ActiveReplica active;
    private final Clock clock;

    /** Until a takeover has been committed. One that fails has renewed the lease, which then no longer shows the outage. */
    private volatile @Nullable Instant outageSince;

    private @Nullable Loader loader;
    private boolean rehearsed;

    Candidacy(Lease lease, StateStore store, ActiveReplica active, Clock clock) {
        this.lease = lease;
        this.store = store;
        this.active = active;
        this.clock = clock;
    }

    /** Null while another replica holds the lease. */
    @Nullable
    Won contend() {
        Loader copy = requireNonNullElseGet(loader, store::loader);
        loader = copy;
        copy.catchUp();
        Lease.Holder holder = lease.holder();
        Instant servedUntil = requireNonNullElse(outageSince, clock.instant().minus(holder.sinceRenewal()));
        Long epoch = lease.acquire().orElse(null);
        if (epoch != null) {
            loader = null;
            outageSince = servedUntil;
            active.isGone();
            return new Won(epoch, copy, servedUntil);
        }
        outageSince = null;
        if (!rehearsed) {
            copy.rehearse();
            rehearsed = true;
        }
        if (holder.address() == null) {
            active.isGone();
        } else {
            active.is(holder.epoch(), URI.create(holder.address()));
        }
        return null;
    }

    /** On the committing thread. */
    void tookOver() {
        outageSince = null;
    }
}
