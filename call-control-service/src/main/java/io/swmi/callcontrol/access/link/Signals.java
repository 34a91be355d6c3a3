package io.swmi.callcontrol.access.link;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns facts into downlink messages, on the committing thread. It compares the endpoints of a call before and after a
 * change, so a site that was told of a call's start is told of its end, whatever the cause.
 */
public final class Signals {
    /** Where the messages go. */
    public interface Sink {
        /** To the sites that serve {@code at}, except one that also serves {@code except}. */
        void send(Location at, @Nullable Location except, Downlink message);
    }

    private final Sink sink;

    public Signals(Sink sink) {
        this.sink = sink;
    }

    public void signal(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            signal(changed.before(), changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            Registration after = set.after();
            if (set.before() != null) {
                sink.send(set.before().at(), after == null ? null : after.at(), new Downlink.Deregistered(set.itsi()));
            }
            if (after != null) {
                sink.send(after.at(), null, new Downlink.Registered(set.itsi(), after.groups()));
            }
        } else if (fact instanceof Fact.CcbsRequestSet set
                && set.after() != null
                && set.after().callerAt() != null) {
            for (Downlink message : CcbsSignals.of(set.before(), set.after())) {
                sink.send(set.after().callerAt(), null, message);
            }
        } else if (fact instanceof Fact.CcbsAnswered answered) {
            sink.send(answered.at(), null, CcbsSignals.of(answered.answer()));
        } else if (fact instanceof Fact.ShortMessageSent sent) {
            sent.destinations().forEach(at -> sink.send(at, null, delivery(sent.message())));
        }
    }

    private void signal(@Nullable Call before, Call after) {
        if (before == null && after.release() != null) {
            if (after.calling().at() != null) {
                Endpoint caller = Endpoint.of(after, after.calling());
                send(caller, caller.release(after.release()));
            }
            return;
        }
        List<Endpoint> were = Endpoint.of(before);
        List<Endpoint> are = Endpoint.of(after);
        List<Endpoint> served = new ArrayList<>(0);
        for (Endpoint was : were) {
            if (find(are, was) != null) {
                continue;
            }
            if (was.isCaller() && after.isLive() && !hasLeft(after, was.to())) {
                served.add(Endpoint.of(after, new Party(was.to(), was.at())));
            } else {
                end(was, after);
            }
        }
        for (Endpoint is : are) {
            Endpoint was = find(were, is);
            if (was == null) {
                send(is, is.isCaller() ? is.proceeding() : is.setup());
            } else if (was.at().equals(is.at())) {
                update(was, is);
            } else {
                sink.send(was.at(), is.at(), was.release(Cause.SWMI_REQUESTED, null));
                send(is, is.restore());
            }
        }
        if (before == null
                && after.isGroup()
                && after.state() == CallState.CONNECTED
                && after.calling().isLocal()) {
            served.add(Endpoint.of(after, after.calling()));
        }
        served.forEach(caller -> send(caller, caller.connect()));
        if (before != null && before.state() == CallState.CONNECTED && after.isLive()) {
            floor(
                    before,
                    after,
                    are.stream()
                            .filter(is -> find(were, is) != null && !(after.isGroup() && is.isCaller()))
                            .toList());
        } else {
            served.stream()
                    .filter(caller -> after.floor().isQueued(caller.to()))
                    .forEach(caller -> send(caller, caller.grant(Downlink.Grant.QUEUED)));
        }
    }

    private static boolean hasLeft(Call call, Tsi user) {
        Callers.Departure last = call.callers().lastDeparture();
        return last != null && last.user().equals(user);
    }

    private void end(Endpoint was, Call after) {
        Leg leg = after.leg(was.at().cell());
        if (after.release() != null) {
            send(was, was.release(after.release()));
        } else if (hasLeft(after, was.to())) {
            send(
                    was,
                    was.release(requireNonNull(after.callers().lastDeparture()).cause(), null));
        } else if (leg != null && leg.lostTo() != null) {
            send(was, was.release(Cause.PRE_EMPTED, leg.lostTo()));
        } else {
            // A group call has left the cell, or an unanswered call has gone on to somebody else or waits again.
            send(was, was.release(after.isGroup() ? Cause.SWMI_REQUESTED : Cause.TIMER_EXPIRED, null));
        }
    }

    private void update(Endpoint was, Endpoint is) {
        CallState state = is.state();
        if (state != was.state() && state == CallState.CONNECTED) {
            send(is, is.isCaller() ? is.connect() : is.connectAcknowledge());
        } else if (state != was.state() && state == CallState.ALERTING) {
            if (is.isCaller()) {
                send(is, new Downlink.DAlert(is.to(), is.identifier()));
            }
        } else if (!is.info().equals(was.info())) {
            send(is, is.info());
        }
    }

    /** The sequence is that of EN 300 392-1, annex E.3: the old talker, the new talker, then those who listen. */
    private void floor(Call before, Call after, List<Endpoint> audience) {
        Floor was = before.floor();
        Floor is = after.floor();
        Demand talker = is.talker();
        if (!Objects.equals(was.talkingParty(), is.talkingParty())) {
            if (was.talker() != null) {
                TransmissionEnd ending = requireNonNull(is.lastEnding());
                Endpoint old = demander(before, was.talker());
                if (talker == null) {
                    audience.forEach(each -> send(each, new Downlink.DTxCeased(each.to(), each.identifier(), ending)));
                } else if (ending != TransmissionEnd.CEASED) {
                    send(old, new Downlink.DTxInterrupt(old.to(), old.identifier(), talker.user()));
                }
            }
            if (talker != null) {
                send(demander(after, talker), demander(after, talker).grant(Downlink.Grant.GRANTED));
                audience.stream()
                        .filter(each -> !each.to().equals(talker.user()))
                        .forEach(each -> send(each, each.grant(Downlink.Grant.GRANTED_TO_ANOTHER)));
            }
        }
        for (Demand demand : is.queue()) {
            if (!was.isQueued(demand.user())) {
                send(demander(after, demand), demander(after, demand).grant(Downlink.Grant.QUEUED));
            }
        }
        for (Demand demand : was.queue()) {
            if (!is.isQueued(demand.user()) && !is.isTalking(demand.user())) {
                send(demander(before, demand), demander(before, demand).grant(Downlink.Grant.NOT_GRANTED));
            }
        }
    }

    private static Endpoint demander(Call call, Demand demand) {
        return Endpoint.of(call, new Party(demand.user(), demand.at()));
    }

    private static @Nullable Endpoint find(List<Endpoint> endpoints, Endpoint wanted) {
        for (Endpoint endpoint : endpoints) {
            if (endpoint.isSameAs(wanted)) {
                return endpoint;
            }
        }
        return null;
    }

    private static Downlink delivery(ShortMessage message) {
        Tsi to = requireNonNull(message.to());
        return message.status() != null
                ? new Downlink.DStatus(to, message.from(), message.status(), null, null)
                : new Downlink.DSdsData(
                        to, message.from(), requireNonNull(message.data()), requireNonNull(message.bits()));
    }

    private void send(Endpoint endpoint, Downlink message) {
        sink.send(endpoint.at(), null, message);
    }
}
