package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.Versioned;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a decision. Only facts change the state. The adapters store, signal and publish them. */
public sealed interface Fact {
    /** The policy was replaced. */
    record PolicySet(Policy policy) implements Fact {}

    /** A cell was provisioned, or with null deleted. */
    record CellSet(CellId id, @Nullable Cell cell) implements Fact {}

    /** A site was provisioned, or its link changed, or with null it was deleted. */
    record SiteSet(SiteId id, @Nullable Site site) implements Fact {}

    /** A newer profile has come from the subscriber service. */
    record ProfileSet(Profile profile) implements Fact {}

    /** A radio has registered, moved, changed its groups or gone. */
    record RegistrationSet(
            Tsi itsi,
            @Nullable Registration before,
            @Nullable Registration after) implements Fact {}

    /** A call has begun or changed. What radios are told follows from the difference. */
    record CallChanged(@Nullable Call before, Call after) implements Fact {}

    /** Another service has published a newer version of something that the call path reads. */
    record CopyStored(Versioned copy) implements Fact {}

    /** A CCBS request is newly monitored, has changed, or is forgotten. */
    record CcbsRequestSet(
            CcbsId id,
            @Nullable MonitoredRequest before,
            @Nullable MonitoredRequest after) implements Fact {}

    /** A link's settings, state or sequence numbers have changed. */
    record TrunkSet(@Nullable Trunk before, Trunk after) implements Fact {
        public boolean changesReach() {
            return before == null
                    || before.isUp() != after.isUp()
                    || !before.peer().equals(after.peer());
        }
    }

    /** A user has migrated or come home, or a group's members in other SwMIs have changed. */
    record RemoteLocationSet(RemoteLocation location) implements Fact {}

    /** Something from a peer could not be served, and has left no call behind. */
    record FlowRefused(Mni from, Cause cause) implements Fact {}

    /** The CCBS service's answer is to be passed on to a radio. */
    record CcbsAnswered(CcbsCommand.Answer answer, Location at) implements Fact {}

    /** A short message is to be delivered. It leaves no state behind. */
    record ShortMessageSent(ShortMessage message, List<Location> destinations) implements Fact {}

    /** An alarm was raised, repeated, acknowledged or ended. */
    record AlarmSet(@Nullable Alarm before, Alarm after) implements Fact {}

    /** The other services are to be told something that is not a call's change. */
    record Announced(Topic topic, Message message) implements Fact {}
}
