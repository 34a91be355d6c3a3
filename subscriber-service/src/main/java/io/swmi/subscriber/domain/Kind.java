package io.swmi.subscriber.domain;

import io.swmi.common.messages.BasicService;
import java.util.Locale;

/** Whether an identity is a subscriber's or a group's. */
public enum Kind {
    SUBSCRIBER(Subscriber.class, BasicService.INDIVIDUAL_SPEECH),
    GROUP(Group.class, BasicService.GROUP_SPEECH);

    private final Class<? extends Settings> settings;
    private final BasicService defaultService;

    Kind(Class<? extends Settings> settings, BasicService defaultService) {
        this.settings = settings;
        this.defaultService = defaultService;
    }

    public Class<? extends Settings> settings() {
        return settings;
    }

    /** The basic service of an interrogation that names none. */
    public BasicService defaultService() {
        return defaultService;
    }

    public Settings defaults() {
        return this == SUBSCRIBER ? Subscriber.DEFAULT : Group.DEFAULT;
    }

    /** How many are read or written together. A group can have thousands of members. */
    public int batchSize() {
        return this == SUBSCRIBER ? 500 : 20;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
