package io.swmi.common.messages;

/** TX demand priority, lowest first (EN 300 392-2, 14.8.47). */
public enum DemandPriority {
    LOW,
    HIGH,
    PREEMPTIVE,
    EMERGENCY;

    /** What a set-up of that priority demands. */
    public static DemandPriority of(Priority priority) {
        return priority.isEmergency() ? EMERGENCY : priority.isPreemptive() ? PREEMPTIVE : LOW;
    }

    public boolean isAbove(DemandPriority other) {
        return compareTo(other) > 0;
    }

    public boolean interrupts(DemandPriority talker) {
        return isAbove(HIGH) && isAbove(talker);
    }

    /** Lowered as a call's priority is: to what the user may use. */
    public DemandPriority permittedTo(Profile.Subscriber user) {
        if (!isAbove(HIGH) || (this == EMERGENCY && user.emergency())) {
            return this;
        }
        return user.maxPriority().isPreemptive() ? PREEMPTIVE : HIGH;
    }
}
