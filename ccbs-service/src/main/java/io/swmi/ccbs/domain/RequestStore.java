package io.swmi.ccbs.domain;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The storage that the rules read and write in one transaction. Every look-up uses an index. */
public interface RequestStore {
    CcbsPolicy policy();

    Optional<Request> find(CcbsId id);

    /** A's outstanding requests, in queue order. */
    List<Request> byCaller(Tsi caller);

    /** The outstanding requests for B, in queue order. */
    List<Request> byTarget(Tsi target);

    /** The outstanding request whose deadline is the earliest. */
    Optional<Request> nextDue();

    void save(@Nullable Request before, Request after);

    Optional<CcbsEvent.Busy> busyCall(CallId id);

    void retain(CcbsEvent.Busy busy);

    /** True only the first time that it is asked about a message. */
    boolean isNew(UUID radioMessage);

    void send(CcbsCommand command);
}
