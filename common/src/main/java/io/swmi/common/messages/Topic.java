package io.swmi.common.messages;

/** The Kafka topics of one SwMI. Each has one partition, so that its readers see one order. */
public enum Topic {
    SUBSCRIBERS("subscribers", true),
    POLICY("policy", true),
    CELLS("cells", true),
    EMERGENCY_ROUTES("emergency-routes", true),
    PEERS("peers", true),
    LINKS("links", true),
    ISI_OUT("isi-out", false),
    ISI_IN("isi-in", false),
    CALLS("calls", false),
    EMERGENCIES("emergencies", false),
    LOCATIONS("locations", false),
    INCIDENTS("incidents", false),
    CCBS_EVENTS("ccbs-events", false),
    CCBS_COMMANDS("ccbs-commands", false),
    DEAD_LETTERS("dead-letters", false);

    private final String suffix;
    private final boolean compacted;

    Topic(String suffix, boolean compacted) {
        this.suffix = suffix;
        this.compacted = compacted;
    }

    /** The name carries the network, so that several SwMIs can share a cluster. */
    public String nameIn(Mni network) {
        return "swmi." + network + "." + suffix;
    }

    public boolean isCompacted() {
        return compacted;
    }
}
