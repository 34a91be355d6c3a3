package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.PeerRoute;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can be asked of the rules, whichever adapter asks.
 *
 * @param <R> what the rules answer
 */
public sealed interface Command<R> {
    /** The answer of a command that has nothing to tell. */
    enum Done {
        DONE
    }

    /** An action on a live call. It is answered with the call as it is afterwards. */
    sealed interface OnCall extends Command<Call> {
        /** The reason of the refusal if there is no such call, or no longer. */
        String NOT_LIVE = "UNKNOWN_CALL";

        CallId call();
    }

    /** {@code origin} is the site that sent the set-up, where a refusal goes if the caller is registered nowhere. */
    record SetUp(Setup setup, @Nullable Location origin) implements Command<SetupResult> {}

    /** The called user's radio rings. */
    record Alert(CallId call, Tsi by) implements OnCall {}

    /** {@code crv} is the backward value (CRT-B), if one is asked for. */
    record Answer(CallId call, Tsi by, @Nullable Crv crv) implements OnCall {}

    /** The called user's site cannot present the call, for a cause that only it knows. */
    record Reject(CallId call, Tsi by, Cause cause) implements OnCall {}

    /** With nothing asked, the user's default is meant (ETS 300 392-10-24, 4.2.3.2). */
    record RequestCrv(CallId call, Tsi by, @Nullable Crv crv) implements OnCall {}

    /** The talker repeats its demand as a sign of life. */
    record DemandFloor(CallId call, Tsi by, DemandPriority priority) implements OnCall {}

    /** An emergency demand that names no live call, or comes from a site at which the radio is not registered. */
    record ReportEmergencyDemand(Tsi by, Location origin) implements Command<Done> {}

    /** Ends a transmission or withdraws a demand. */
    record CeaseFloor(CallId call, Tsi by) implements OnCall {}

    /** A party hangs up or declines. */
    record Disconnect(CallId call, Tsi by) implements OnCall {}

    /** The operator ends the call. */
    record Clear(CallId call) implements OnCall {}

    /** A radio switches on, moves or changes its groups. */
    record Register(Registration registration) implements Command<Done> {}

    /** A radio switches off. */
    record Deregister(Tsi radio) implements Command<Done> {}

    /** Asks other SwMIs for the profiles that a registration needs. It is answered with whose are on their way. */
    record FetchProfiles(Registration registration, Stage stage) implements Command<Set<Tsi>> {
        /** Asking for a user's profile makes its home deregister it, so whatever could refuse the registration comes first. */
        public enum Stage {
            /** For a registration that any of its groups can refuse: the groups. */
            GROUPS,
            /** And once they have come: the user. */
            USER,
            /** For a registration that goes ahead without the groups that refuse it: both at once. */
            BOTH
        }

        public FetchProfiles(Registration registration) {
            this(registration, Stage.BOTH);
        }
    }

    /** It is answered with the number of cells and links that the message is sent to. {@code origin} is the site that it came from. */
    record SendMessage(ShortMessage message, @Nullable Location origin) implements Command<Integer> {
        public SendMessage(ShortMessage message) {
            this(message, null);
        }
    }

    /** A dispatcher's action on an open alarm. It is answered with the alarm as it is afterwards. */
    sealed interface OnAlarm extends Command<Alarm> {
        /** The reason of the refusal if there is no such alarm, or it has been ended. */
        String NOT_OPEN = "UNKNOWN_ALARM";

        AlarmId alarm();
    }

    /** {@code by} names the dispatcher. A second acknowledgement changes nothing. */
    record AcknowledgeAlarm(AlarmId alarm, String by) implements OnAlarm {}

    /** Ends the radio's emergency in its calls too. */
    record EndAlarm(AlarmId alarm, String by) implements OnAlarm {}

    /** A radio acts on its CCBS requests. */
    record UseCcbs(
            Tsi user,
            CcbsEvent.Action action,
            @Nullable CallId busyCall,
            @Nullable CcbsId request) implements Command<Done> {}

    /** From the CCBS service. */
    record ReceiveCcbs(CcbsCommand message) implements Command<Done> {}

    /** From another SwMI, by way of the gateway. */
    record ReceiveFlow(IsiMessage message) implements Command<Done> {}

    /** From the subscriber service. */
    record UpdateProfile(Profile profile) implements Command<Done> {}

    /** From the subscriber service. */
    record UpdateServiceProfile(ServiceRights rights) implements Command<Done> {}

    /** From the emergency routing service. */
    record UpdateEmergencyRoutes(EmergencyRoutes routes) implements Command<Done> {}

    /** From the ISI gateway. */
    record UpdatePeer(PeerRoute peer) implements Command<Done> {}

    /** Replaces the policy. */
    record SetPolicy(Policy policy) implements Command<Done> {}

    /** With {@code force}, calls give up the channels that no longer exist. */
    record PutCell(CellId id, Cell cell, boolean force) implements Command<Done> {}

    /** With {@code force}, a cell that has calls is deleted too. */
    record DeleteCell(CellId id, boolean force) implements Command<Done> {}

    /** Creates or replaces a site, which keeps its token. With no verifier, its Brew user keeps the one that it has. */
    record PutSite(
            SiteId id,
            CellId cell,
            @Nullable Long brewUser,
            @Nullable String brewVerifier,
            @Nullable ServiceProfileId unknownRadios)
            implements Command<Done> {}

    /** Its radios are deregistered. */
    record DeleteSite(SiteId id) implements Command<Done> {}

    /** Replaces the hash of a site's token, or with null revokes the token. */
    record SetCredential(SiteId site, @Nullable String hash) implements Command<Done> {}

    /** A site has logged in. */
    record LinkUp(SiteId site) implements Command<Done> {}

    /** A site's link has ended. Its radios and calls stand for the grace time. */
    record LinkLost(SiteId site) implements Command<Done> {}

    /** For a site that ends its calls when its link ends, and announces its radios again at the next login. */
    record ResetSite(SiteId site) implements Command<Done> {}

    /** Publishes the policy again, for a topic that has lost it. */
    record PublishPolicy() implements Command<Done> {}

    /** Publishes every cell again, for a topic that has lost them. */
    record PublishCells() implements Command<Done> {}

    /** Publishes a message of an adapter's with the commit, such as a dead letter. */
    record Publish(Topic topic, Message message) implements Command<Done> {}

    /** The first command after loading. {@code outage} is for how long no replica has served. */
    record TakeOver(Duration outage) implements Command<Done> {}

    /** Nothing could be committed for this long. */
    record AllowForOutage(Duration outage) implements Command<Done> {}

    /** Handles the earliest deadline if it has passed, and is answered with whether it had. */
    record ExpireNext() implements Command<Boolean> {}
}
