package io.swmi.common.messages;

/** The Kafka topics of one SwMI. Each has one partition, so that its readers see one order. */
public enum Topic {
    SUBSCRIBERS("subscribers", Keeping.LAST_OF_EACH_KEY),
    SERVICE_PROFILES("service-profiles", Keeping.LAST_OF_EACH_KEY),
    POLICY("policy", Keeping.LAST_OF_EACH_KEY),
    CELLS("cells", Keeping.LAST_OF_EACH_KEY),
    EMERGENCY_ROUTES("emergency-routes", Keeping.LAST_OF_EACH_KEY),
    PEERS("peers", Keeping.LAST_OF_EACH_KEY),
    LINKS("links", Keeping.LAST_OF_EACH_KEY),
    ISI_OUT("isi-out", Keeping.AS_THE_BROKER_DOES),
    ISI_IN("isi-in", Keeping.AS_THE_BROKER_DOES),
    SPEECH_OUT("speech-out", Keeping.BRIEFLY),
    SPEECH_IN("speech-in", Keeping.BRIEFLY),
    CALLS("calls", Keeping.AS_THE_BROKER_DOES),
    EMERGENCIES("emergencies", Keeping.AS_THE_BROKER_DOES),
    LOCATIONS("locations", Keeping.AS_THE_BROKER_DOES),
    INCIDENTS("incidents", Keeping.AS_THE_BROKER_DOES),
    CCBS_EVENTS("ccbs-events", Keeping.AS_THE_BROKER_DOES),
    CCBS_COMMANDS("ccbs-commands", Keeping.AS_THE_BROKER_DOES),
    DEAD_LETTERS("dead-letters", Keeping.AS_THE_BROKER_DOES);

    /** Which records Kafka keeps. */
    public enum Keeping {
        LAST_OF_EACH_KEY,
        AS_THE_BROKER_DOES,
        BRIEFLY
    }

    private final String suffix;
    private final Keeping keeping;

    Topic(String suffix, Keeping keeping) {
        this.suffix = suffix;
        this.keeping = keeping;
    }

    /** The name carries the network, so that several SwMIs can share a cluster. */
    public String nameIn(Mni network) {
        return "swmi." + network + "." + suffix;
    }

    public Keeping keeping() {
        return keeping;
    }
}
