package io.swmi.common.messages.isi;

import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The flows that need no circuit. Each is sent to a network, and a transit SwMI passes it on. */
public sealed interface RoutedFlow extends IsiFlow {
    Route route();

    RoutedFlow via(Route other);

    /** Which party of a CCBS request is meant. */
    enum Role {
        CALLER,
        TARGET
    }

    /** Whom a profile, or the lack of one, is about. Users and groups share one number space. */
    enum Subject {
        USER,
        /** A user, if it is a visitor there already. Migration is not agreed on the way, so it must not become one. */
        PRESENT_VISITOR,
        GROUP
    }

    /**
     * To a user's home: the user is registering at the origin. One that expired at the epoch moves nobody, and is a {@link
     * #check}. A SwMI that knows no checks passes it on or drops it.
     */
    @JsonTypeName("ISI-MIGRATION")
    record Migration(Route route, Tsi user, Instant expiresAt) implements RoutedFlow {
        public Migration {
            Refusal.required("route", route);
            Refusal.required("user", user);
            Refusal.required("expiresAt", expiresAt);
        }

        /** Asks the home to withdraw the user, unless it has the user at the origin. */
        public static Migration check(Route route, Tsi user) {
            return new Migration(route, user, Instant.EPOCH);
        }

        /** With SSI 0 for the user: asks the destination to check all that it shares with networks in the origin's direction. */
        public static Migration checkAll(Route route) {
            return check(route, Tsi.of(route.destination(), 0));
        }

        public boolean isCheck() {
            return expiresAt.equals(Instant.EPOCH);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new Migration(other, user, expiresAt);
        }
    }

    /**
     * Towards a group's home: whether the group has members at the sender or behind it.
     *
     * @param tentative the attachment may yet be refused, so it asks for the profile and not for the running call
     */
    @JsonTypeName("ISI-ATTACHMENT")
    record Attachment(
            Route route,
            Tsi group,
            boolean attached,
            @WhenAbsent("false") boolean tentative) implements RoutedFlow {
        public Attachment(Route route, Tsi group, boolean attached) {
            this(route, group, attached, false);
        }

        public Attachment {
            Refusal.required("route", route);
            Refusal.required("group", group);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new Attachment(other, group, attached, tentative);
        }
    }

    /**
     * From an identity's home: its rights (ETS 300 392-10-24, 4.3.33). With neither profile it is unknown or deleted, or
     * the user has moved on.
     *
     * @param subject null if the sender does not say
     */
    @JsonTypeName("ISI-PROFILE")
    record Rights(
            Route route,
            Tsi tsi,
            Profile.@Nullable Subscriber subscriber,
            Profile.@Nullable Group group,
            @WhenAbsent("null") @Nullable Subject subject)
            implements RoutedFlow {
        public Rights(Route route, Tsi tsi, Profile.@Nullable Subscriber subscriber, Profile.@Nullable Group group) {
            this(route, tsi, subscriber, group, null);
        }

        public Rights {
            Refusal.required("route", route);
            Refusal.required("tsi", tsi);
            if ((subscriber != null && (group != null || !subscriber.tsi().equals(tsi)))
                    || (group != null && !group.tsi().equals(tsi))) {
                throw Refusal.invalid("tsi", "must be that of the one profile");
            }
        }

        public static Rights of(Route route, Tsi tsi, @Nullable Profile profile) {
            return new Rights(
                    route,
                    tsi,
                    profile instanceof Profile.Subscriber user ? user : null,
                    profile instanceof Profile.Group many ? many : null);
        }

        public Rights about(@Nullable Subject other) {
            return new Rights(route, tsi, subscriber, group, other);
        }

        public Profile profile() {
            return subscriber != null ? subscriber : group != null ? group : Profile.Deleted.unknown(tsi);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new Rights(other, tsi, subscriber, group, subject);
        }
    }

    /** Short data or a status. */
    @JsonTypeName("ISI-SDS")
    record Sds(Route route, ShortMessage message) implements RoutedFlow {
        public Sds {
            Refusal.required("route", route);
            Refusal.required("to", Refusal.required("message", message).to());
        }

        @Override
        public RoutedFlow via(Route other) {
            return new Sds(other, message);
        }
    }

    /** From the SwMI where CCBS was asked for, to the one where a party is. */
    @JsonTypeName("ISI-CCBS-ORDER")
    record CcbsOrder(Route route, Role role, CcbsCommand.Order order) implements RoutedFlow {
        public CcbsOrder {
            Refusal.required("route", route);
            Refusal.required("role", role);
            Refusal.required("order", order);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new CcbsOrder(other, role, order);
        }
    }

    /** The reply: the state of that party, or where it has gone. */
    @JsonTypeName("ISI-CCBS-REPORT")
    record CcbsReport(
            Route route,
            CcbsId request,
            Role role,
            CcbsEvent.Side side,
            @Nullable Mni movedTo) implements RoutedFlow {
        public CcbsReport {
            Refusal.required("route", route);
            Refusal.required("request", request);
            Refusal.required("role", role);
            Refusal.required("side", side);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new CcbsReport(other, request, role, side, movedTo);
        }
    }

    /** A migrated user's action on a request that another SwMI holds. */
    @JsonTypeName("ISI-CCBS-ACTION")
    record CcbsAction(Route route, CcbsId request, CcbsEvent.Action action) implements RoutedFlow {
        public CcbsAction {
            Refusal.required("route", route);
            Refusal.required("request", request);
            Refusal.required("action", action);
        }

        @Override
        public RoutedFlow via(Route other) {
            return new CcbsAction(other, request, action);
        }
    }
}
