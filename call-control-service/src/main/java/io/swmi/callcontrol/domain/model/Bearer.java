package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
import java.util.Locale;

/**
 * What kind of call it is.
 *
 * @param broadcast a group call in which only the caller talks
 */
public record Bearer(BasicService service, boolean duplex, boolean broadcast) {
    public static Bearer of(CallDetails details) {
        return new Bearer(details.service(), details.duplex(), details.broadcast());
    }

    /** The same mode, to a group or to a user. */
    public Bearer to(boolean group, boolean inDuplex) {
        return new Bearer(BasicService.of(group, service.mode()), inDuplex, broadcast && group);
    }

    @Override
    public String toString() {
        return (duplex ? "duplex " : broadcast ? "broadcast " : "simplex ")
                + service.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
