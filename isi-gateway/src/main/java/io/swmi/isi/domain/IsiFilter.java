package io.swmi.isi.domain;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Validates and maps the messages that cross one link. Nothing from the peer is trusted. Immutable. */
public final class IsiFilter {
    private static final Duration CLOCK_LEAD_MAX = Duration.ofMinutes(1);
    private static final int UUID_TIME_SHIFT = 16;

    private final Mni home;
    private final Peer peer;

    public IsiFilter(Mni home, Peer peer) {
        this.home = home;
        this.peer = peer;
    }

    /** The message mapped for call control. Throws a refusal whose reason is a {@link Violation}. */
    public IsiMessage inbound(IsiMessage message, Instant now) {
        if (!message.from().equals(peer.network()) || !message.to().equals(home)) {
            throw Violation.WRONG_LINK.because("it is from " + message.from() + " to " + message.to());
        }
        // A sequence number from the future would have every later message dropped as a repetition.
        requireNotAhead(message.sequence() / 1000, now);
        IsiFlow flow = message.flow();
        if (!isAgreed(flow)) {
            throw Violation.NOT_AGREED.because(flow.getClass().getSimpleName() + " is not agreed with this peer");
        }
        if (flow instanceof CallFlow.Setup setup) {
            check(setup, now);
            if (!peer.settings().callRetention() && setup.floor() != null) {
                flow = new CallFlow.Setup(
                        setup.circuit(),
                        setup.seen(),
                        setup.route(),
                        setup.call(),
                        setup.forwardedFrom(),
                        setup.expiresAt(),
                        null,
                        setup.floor(),
                        setup.hasAlternative());
            }
        } else if (flow instanceof RoutedFlow routed) {
            check(routed);
        } else if (flow instanceof CallFlow.Connect connect && !peer.settings().callRetention()) {
            // The mapping makes this the peer's default, which its side of the call has.
            flow = new CallFlow.Connect(connect.circuit(), Crv.NONE, null, connect.floor());
        }
        return withFlow(message, ValueMapping.inbound(peer.settings()).apply(limitToPresentVisitors(flow)));
    }

    /** The message mapped for the peer, or empty if its service is not agreed. */
    public Optional<IsiMessage> outbound(IsiMessage message) {
        return Optional.of(message.flow())
                .filter(this::isAgreed)
                .map(flow ->
                        withFlow(message, ValueMapping.outbound(peer.settings()).apply(limitToPresentVisitors(flow))));
    }

    /** Whether the flow starts a call, a short message or a migration, and so counts against the peer's rate. */
    public static boolean isInitiating(IsiFlow flow) {
        return flow instanceof CallFlow.Setup || flow instanceof RoutedFlow.Sds || isMigration(flow);
    }

    private static boolean isMigration(IsiFlow flow) {
        return flow instanceof RoutedFlow.Migration migration && !migration.isCheck();
    }

    /** Without migration nobody becomes a visitor, but a barring must still reach those who are. */
    private IsiFlow limitToPresentVisitors(IsiFlow flow) {
        return !peer.settings().migration() && flow instanceof RoutedFlow.Rights rights && rights.subscriber() != null
                ? rights.about(RoutedFlow.Subject.PRESENT_VISITOR)
                : flow;
    }

    private static IsiMessage withFlow(IsiMessage message, IsiFlow flow) {
        return new IsiMessage(message.from(), message.to(), message.sequence(), flow);
    }

    /** What only ends or restricts something crosses whatever is agreed. */
    private boolean isAgreed(IsiFlow flow) {
        PeerSettings settings = peer.settings();
        if (flow instanceof CallFlow.CrtF || flow instanceof CallFlow.CrtB) {
            return settings.callRetention();
        }
        if (flow instanceof RoutedFlow.CcbsOrder ccbs) {
            return settings.ccbs() || ccbs.order().step() == CcbsCommand.Step.END;
        }
        if (flow instanceof RoutedFlow.CcbsReport report) {
            return settings.ccbs() || report.side().obstacle() != null;
        }
        if (flow instanceof RoutedFlow.CcbsAction action) {
            return settings.ccbs()
                    || action.action() == CcbsEvent.Action.CANCEL
                    || action.action() == CcbsEvent.Action.DECLINE;
        }
        return settings.migration() || !isMigration(flow);
    }

    private void check(CallFlow.Setup setup, Instant now) {
        check(setup.route());
        requireNotAhead(setup.circuit().callId().value().getMostSignificantBits() >>> UUID_TIME_SHIFT, now);
        if (setup.floor() == null) {
            requireMayActFor(setup.call().calling());
        } else if (!setup.route().origin().equals(setup.call().called().network())) {
            throw Violation.FOREIGN_CLAIM.because(
                    "only the home of " + setup.call().called() + " sends its call out");
        }
    }

    private void check(RoutedFlow flow) {
        check(flow.route());
        if (flow instanceof RoutedFlow.Rights rights
                && !rights.tsi().network().equals(flow.route().origin())) {
            throw Violation.FOREIGN_CLAIM.because("only the home of " + rights.tsi() + " sends its profile");
        }
        // A home passes on what others have sent to its groups and to its migrated users.
        if (flow instanceof RoutedFlow.Sds sds
                && !requireNonNull(sds.message().to())
                        .network()
                        .equals(flow.route().origin())) {
            requireMayActFor(sds.message().from());
        }
    }

    private void check(Route route) {
        if (route.origin().equals(home) || route.hops() == 0) {
            throw Violation.LOOP.because("it comes from " + route.origin() + " with " + route.hops() + " hops left");
        }
        if (!peer.serves(route.origin())) {
            throw Violation.FOREIGN_CLAIM.because("the peer does not serve " + route.origin());
        }
    }

    /** A user of any other network can only be a visitor there. Call control checks that of our own users. */
    private void requireMayActFor(Tsi user) {
        if (!peer.serves(user.network()) && !peer.settings().migration()) {
            throw Violation.FOREIGN_CLAIM.because("the peer does not serve the network of " + user);
        }
    }

    private static void requireNotAhead(long millis, Instant now) {
        if (millis > now.plus(CLOCK_LEAD_MAX).toEpochMilli()) {
            throw Violation.CLOCK.because("the peer's clock is more than a minute ahead of ours");
        }
    }
}
