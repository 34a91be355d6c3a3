package io.swmi.common.messages;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The circuit mode services, for each of which call retention is granted on its own. */
public enum BasicService {
    INDIVIDUAL_SPEECH,
    GROUP_SPEECH,
    INDIVIDUAL_DATA,
    GROUP_DATA;

    public static final Set<BasicService> ALL = Collections.unmodifiableSet(EnumSet.allOf(BasicService.class));

    /** An immutable set in the order of this enum. Nearly every subscriber has all, and those share one. */
    public static Set<BasicService> setOf(Collection<BasicService> services) {
        Set<BasicService> set = EnumSet.noneOf(BasicService.class);
        services.forEach(service -> set.add(Refusal.required("services", service)));
        return set.equals(ALL) ? ALL : Collections.unmodifiableSet(set);
    }

    public static BasicService of(boolean group, Mode mode) {
        return switch (mode) {
            case SPEECH -> group ? GROUP_SPEECH : INDIVIDUAL_SPEECH;
            case DATA -> group ? GROUP_DATA : INDIVIDUAL_DATA;
        };
    }

    public boolean isGroup() {
        return this == GROUP_SPEECH || this == GROUP_DATA;
    }

    public Mode mode() {
        return this == INDIVIDUAL_SPEECH || this == GROUP_SPEECH ? Mode.SPEECH : Mode.DATA;
    }
}
