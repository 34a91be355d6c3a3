package io.swmi.subscriber.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.subscriber.domain.ServiceProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads and changes one service profile at a time. A change is published for each subscriber that uses the profile. */
@Service
public class ServiceProfileStore {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(ServiceProfile.Named profile, boolean created) {}

    private final ServiceProfileRows rows;
    private final BulkChanges bulk;
    private final ChangeCounters counters;

    ServiceProfileStore(ServiceProfileRows rows, BulkChanges bulk, ChangeCounters counters) {
        this.rows = rows;
        this.bulk = bulk;
        this.counters = counters;
    }

    public ServiceProfile.Named get(ServiceProfileId id) {
        return rows.find(id).orElseThrow(() -> Refusal.notFound("service profile " + id));
    }

    public List<ServiceProfile.Named> list(@Nullable ServiceProfileId after, int count) {
        return rows.after(after, count);
    }

    public Stored put(ServiceProfileId id, ServiceProfile rights, Preconditions preconditions) {
        return bulk.run(false, change -> {
            ServiceProfile.Named old = change.findProfile(id);
            preconditions.require(old == null ? null : ETags.ofVersion(old.version()));
            if (old == null || !old.rights().equals(rights)) {
                change.put(id, rights);
            }
            return new Stored(change.profile(id), old == null);
        });
    }

    public void delete(ServiceProfileId id, Preconditions preconditions) {
        bulk.run(false, change -> {
            preconditions.require(ETags.ofVersion(get(id).version()));
            long users = rows.countUsers(id);
            if (users > 0) {
                throw Refusal.conflict("SERVICE_PROFILE_IN_USE", "subscribers that use " + id + ": " + users);
            }
            rows.delete(id);
            counters.countProfile(ChangeCounters.Change.DELETED);
            return id;
        });
    }
}
