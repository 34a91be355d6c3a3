package io.swmi.common.messages;

/** The circuit mode services, for each of which call retention is granted on its own. */
public enum BasicService {
    INDIVIDUAL_SPEECH,
    GROUP_SPEECH,
    INDIVIDUAL_DATA,
    GROUP_DATA;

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
