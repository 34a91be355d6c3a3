package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.platform.Sql;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the writer needs of storage: a lease, the stored state, and commits. */
public interface WriterStore {
    /** The time for which this replica holds the lease. */
    interface Epoch {
        long number();

        /** When a replica last served. */
        Instant servedUntil();

        /** On the deciding thread, once. */
        MutableState load();

        /** On the committing thread: whether the next commit must renew the lease, however fresh that is. */
        boolean needsRenewal();

        /** On the committing thread: stores all or nothing, and throws if it cannot or if the epoch is over. */
        void commit(Changes changes, List<Sql> others, boolean renewLease);

        /** On the committing thread, once the takeover has been committed. */
        void onTakenOver();

        /** On the deciding thread: lets another replica take over at once, if the store can be reached. */
        void release();
    }

    Duration leaseDuration();

    /** On the deciding thread. Null while another replica holds the lease. */
    @Nullable
    Epoch tryAcquire();
}
