package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** A radio that is switched on, with the groups that it is attached to. */
public record Registration(Tsi itsi, Location at, List<Tsi> groups) {
    public static final int GROUPS_MAX = 64;

    public Registration {
        groups =
                Refusal.listOf("groups", groups, GROUPS_MAX).stream().distinct().toList();
    }

    public Registration without(Tsi group) {
        return new Registration(
                itsi, at, groups.stream().filter(each -> !each.equals(group)).toList());
    }
}
