package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A user whom a call owes more than to its other participants: one that has called a group and waits for a channel, or one
 * that has an emergency in the call.
 *
 * @param at where it is; for a user in another SwMI, the trunk that leads there
 * @param priority that of its own set-up or demand
 * @param dialled it has dialled an emergency number, which is an emergency at any priority
 * @param waitsUntil when it is given up; null unless it waits, and until it has been queued
 */
public record Caller(
        Tsi user,
        Location at,
        Priority priority,
        boolean dialled,
        Status status,
        @Nullable Instant waitsUntil) {
    /** Only an emergency caller is kept after its wait. */
    public enum Status {
        /** For the call to connect, or to get a channel in the caller's cell. */
        WAITING,
        /** It has the floor, or is to get it. */
        DEMANDING,
        /** It has let the floor go, and gets it back on demand. */
        LISTENING
    }

    public static Caller waiting(Tsi user, Location at, Priority priority, boolean dialled) {
        return new Caller(user, at, priority, dialled, Status.WAITING, null);
    }

    public boolean isEmergency() {
        return dialled || priority.isEmergency();
    }

    public boolean isLocal() {
        return !at.cell().isTrunk();
    }

    public boolean waits() {
        return status == Status.WAITING;
    }

    /** An emergency caller that wants to be heard now. */
    public boolean isActiveEmergency() {
        return isEmergency() && status != Status.LISTENING;
    }

    public Demand demand() {
        return new Demand(user, DemandPriority.of(priority), at);
    }

    public Caller with(Status changed) {
        return changed == status ? this : new Caller(user, at, priority, dialled, changed, null);
    }

    public Caller until(Instant deadline) {
        return new Caller(user, at, priority, dialled, status, deadline);
    }

    public Caller movedTo(Location changed) {
        return new Caller(user, changed, priority, dialled, status, waitsUntil);
    }
}
