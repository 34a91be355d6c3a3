package io.swmi.callcontrol.domain.services.shortdata;

import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.Route;

/** What short data needs of other SwMIs. */
public interface ShortDataPeers {
    /** To the SwMI that serves the addressee. */
    void send(ShortMessage message, Route route);

    /** To the SwMIs behind which the group has members. */
    void sendToMembers(ShortMessage message, Route route, Tsi group);
}
