package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.RoutedFlow;
import org.jspecify.annotations.Nullable;

/** What CCBS needs of other SwMIs. Each flow is sent towards that network. */
public interface CcbsPeers {
    void order(Mni to, RoutedFlow.Role role, CcbsCommand.Order order);

    void report(Mni to, CcbsId request, RoutedFlow.Role role, CcbsEvent.Side side, @Nullable Mni movedTo);

    void act(Mni to, CcbsId request, CcbsEvent.Action action);
}
