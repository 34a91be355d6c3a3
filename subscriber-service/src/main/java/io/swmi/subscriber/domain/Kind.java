package io.swmi.subscriber.domain;

import io.swmi.common.messages.BasicService;
import java.util.Locale;

/** What an identity stands for. */
public enum Kind {
    SUBSCRIBER(Subscriber.class, BasicService.INDIVIDUAL_SPEECH),
    GROUP(Group.class, BasicService.GROUP_SPEECH);

    private final Class<? extends Settings> settings;
    private final BasicService usualService;

    Kind(Class<? extends Settings> settings, BasicService usualService) {
        this.settings = settings;
        this.usualService = usualService;
    }

    public Class<? extends Settings> settings() {
        return settings;
    }

    /** What an interrogation is about when it does not say. */
    public BasicService usualService() {
        return usualService;
    }

    public Settings defaults() {
        return this == SUBSCRIBER ? Subscriber.DEFAULT : Group.DEFAULT;
    }

    /** How many are worked on together. A group can have thousands of members. */
    public int heldAtOnce() {
        return this == SUBSCRIBER ? 500 : 20;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
