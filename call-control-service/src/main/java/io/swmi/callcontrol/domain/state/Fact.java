package io.swmi.callcontrol.domain.state;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.ccbs.Watch;
import io.swmi.callcontrol.domain.cell.Cell;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.callcontrol.domain.cell.SiteId;
import io.swmi.callcontrol.domain.isi.Elsewhere;
import io.swmi.callcontrol.domain.isi.Trunk;
import io.swmi.callcontrol.domain.policy.Policy;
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

/** Something that a decision has settled. The adapters store it, signal it and publish it. */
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
    record CopyKept(Versioned copy) implements Fact {}

    /** A CCBS request is newly watched, has changed, or is forgotten. */
    record WatchSet(
            CcbsId id, @Nullable Watch before, @Nullable Watch after) implements Fact {}

    /** A link's settings, state or sequence numbers have changed. */
    record TrunkSet(@Nullable Trunk before, Trunk after) implements Fact {
        public boolean changesReach() {
            return before == null
                    || before.isUp() != after.isUp()
                    || !before.peer().equals(after.peer());
        }
    }

    /** A user has migrated or come home, or a group's members in other SwMIs have changed. */
    record ElsewhereSet(Elsewhere elsewhere) implements Fact {}

    /** Something from a peer could not be served, and has left no call behind. */
    record FlowRefused(Mni from, Cause cause) implements Fact {}

    /** The CCBS service's answer is to be passed on to a radio. */
    record CcbsAnswered(CcbsCommand.Answer answer, Location at) implements Fact {}

    /** A short message is to be delivered. It leaves no state behind. */
    record ShortMessageSent(ShortMessage message, List<Location> destinations) implements Fact {}

    /** The other services are to be told something that is not a call's change. */
    record Announced(Topic topic, Message message) implements Fact {}
}
