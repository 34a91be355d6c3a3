package io.swmi.callcontrol.store;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.common.platform.Lease;
import io.swmi.common.platform.Sql;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * The writer's store in PostgreSQL. While another replica holds the lease, each try for it also updates this replica's
 * copy of the state and notes where the active replica is. {@link WriterStore} says which threads call it.
 */
public final class PostgresWriterStore implements WriterStore {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresWriterStore.class);

    private final Lease lease;
    private final StateStore store;
    private final ActiveReplica active;
    private final Clock clock;

    /** Kept until a takeover is committed. One that fails has renewed the lease, which then hides the outage. */
    private volatile @Nullable Instant outageSince;

    private @Nullable StateLoader loader;
    private boolean warmedUp;

    public PostgresWriterStore(Lease lease, StateStore store, ActiveReplica active, Clock clock) {
        this.lease = lease;
        this.store = store;
        this.active = active;
        this.clock = clock;
    }

    @Override
    public Duration leaseDuration() {
        return lease.duration();
    }

    @Override
    public @Nullable Epoch tryAcquire() {
        StateLoader copy = requireNonNullElseGet(loader, store::loader);
        loader = copy;
        copy.catchUp();
        Lease.Holder holder = lease.holder();
        Instant servedUntil = requireNonNullElse(outageSince, clock.instant().minus(holder.sinceRenewal()));
        Long epoch = lease.acquire().orElse(null);
        if (epoch != null) {
            loader = null;
            outageSince = servedUntil;
            active.clear();
            return new HeldLease(this, epoch, servedUntil, copy);
        }
        outageSince = null;
        if (!warmedUp) {
            copy.warmUp();
            warmedUp = true;
        }
        if (holder.address() == null) {
            active.clear();
        } else {
            active.set(holder.epoch(), URI.create(holder.address()));
        }
        return null;
    }

    private record HeldLease(PostgresWriterStore owner, long number, Instant servedUntil, StateLoader copy)
            implements Epoch {
        @Override
        public MutableState load() {
            return copy.finish();
        }

        @Override
        public boolean needsRenewal() {
            return owner.lease.hasNewAddress();
        }

        @Override
        public void commit(Changes changes, List<Sql> others, boolean renewLease) {
            owner.store.commit(renewLease ? owner.lease.renewal(number) : owner.lease.check(number), changes, others);
        }

        @Override
        public void onTakenOver() {
            owner.outageSince = null;
        }

        @Override
        public void release() {
            try {
                owner.lease.release();
            } catch (DataAccessException e) {
                LOG.debug("The lease could not be released, and will expire", e);
            }
        }
    }
}
