package io.swmi.callcontrol.domain.services.ccbs;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the monitored requests up to date as calls and users change, and reports each change to the CCBS service that holds the request. */
final class RequestUpdater {
    private final MutableState state;
    private final CcbsPeers peers;
    private final CcbsMonitor monitor;
    private final CcbsCall calls;

    RequestUpdater(BasicCall basic, CcbsPeers peers) {
        state = basic.state;
        this.peers = peers;
        calls = new CcbsCall(basic);
        monitor = new CcbsMonitor(state, peers, calls);
    }

    /** Looks again at the requests that a fact bears on. */
    void follow(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            follow(changed.before(), changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            refresh(set.itsi());
        } else if (fact instanceof Fact.ProfileSet set) {
            refresh(set.profile().tsi());
        } else if (fact instanceof Fact.RemoteLocationSet set) {
            refresh(set.location().tsi());
        } else if (fact instanceof Fact.CcbsRequestSet set) {
            // One request's guard or recall keeps B or A from the others.
            CallDetails call = requireNonNull(set.after() == null ? set.before() : set.after())
                    .call();
            refresh(call.called());
            refresh(call.calling());
        } else if (fact instanceof Fact.CellSet set) {
            refresh(set.id());
        } else if (fact instanceof Fact.SiteSet set && set.site() != null) {
            state.registrations().in(set.site().cell()).forEach(radio -> refresh(radio.itsi()));
        } else if (fact instanceof Fact.PolicySet || (fact instanceof Fact.TrunkSet set && set.changesReach())) {
            List.copyOf(state.ccbsRequests().all().values()).stream()
                    .filter(monitored -> !monitored.hasEnded())
                    .forEach(monitored -> refresh(monitored.id()));
        }
    }

    void expire(MonitoredRequest monitored) {
        if (monitored.guardedUntil() == null) {
            state.record(new Fact.CcbsRequestSet(monitored.id(), monitored, null));
        } else {
            save(monitored, monitored.unguarded());
        }
    }

    /** Brings the request up to date, and records and reports it if anything is new. */
    void save(@Nullable MonitoredRequest old, MonitoredRequest changed) {
        MonitoredRequest stored = old;
        MonitoredRequest monitored = monitor.update(changed);
        Side caller = monitored.caller().side();
        if (monitored.order().step() == Step.CALL
                && monitored.caller().isHere()
                && caller.has(Progress.DONE, monitored.order().number())
                && caller.callId() == null) {
            // The set-up must find the order in force, and the CCBS service must not hear of it without its call.
            state.record(new Fact.CcbsRequestSet(monitored.id(), old, monitored));
            stored = monitored;
            monitored = monitor.update(withCall(monitored, calls.place(monitored)));
        }
        if (monitored.equals(stored)) {
            return;
        }
        List<Role> news = new ArrayList<>();
        for (Role role : Role.values()) {
            if (monitored.follows(role)
                    && (old == null
                            || !monitored
                                    .party(role)
                                    .side()
                                    .equals(old.party(role).side()))) {
                news.add(role);
            }
        }
        MonitoredRequest saved = news.isEmpty() ? monitored : monitored.observed();
        state.record(new Fact.CcbsRequestSet(saved.id(), stored, saved));
        if (saved.origin() != null) {
            news.forEach(role -> report(saved, role));
        } else if (!news.isEmpty()) {
            state.announce(
                    Topic.CCBS_EVENTS,
                    new CcbsEvent.Observation(
                            saved.id(),
                            saved.sequence(),
                            saved.caller().side(),
                            saved.target().side(),
                            !saved.caller().isHere()));
        }
    }

    void report(MonitoredRequest monitored, Role role) {
        peers.report(
                requireNonNull(monitored.origin()),
                monitored.id(),
                role,
                monitored.party(role).side(),
                null);
    }

    private void follow(@Nullable Call before, Call call) {
        if (state.ccbsRequests().all().isEmpty()) {
            return;
        }

        for (MonitoredRequest monitored :
                List.copyOf(state.ccbsRequests().by(call.calling().tsi()))) {
            Side side = monitored.caller().side();
            if (monitored.order().step() == Step.CALL
                    && monitored.caller().isHere()
                    && side.progress() == Progress.DONE
                    && call.id().equals(side.callId())) {
                save(monitored, withCall(monitored, call));
            }
        }
        refresh(call.calling().tsi());
        refresh(call.called().tsi());
        if (before != null && !before.called().tsi().equals(call.called().tsi())) {
            refresh(before.called().tsi());
        }
        List<Call> revisions = before == null ? List.of(call) : List.of(before, call);
        if (call.isGroup()) {
            revisions.stream().flatMap(Call::askingUsers).distinct().forEach(this::refresh);
        }
        if (before == null || changesClaimOnChannels(before, call)) {
            revisions.stream()
                    .flatMap(each -> each.legs().stream())
                    .map(Leg::cell)
                    .distinct()
                    .forEach(this::refresh);
        }
    }

    /** Whether another call could now have a channel that it could not before, or the reverse. */
    private static boolean changesClaimOnChannels(Call before, Call after) {
        return !before.legs().equals(after.legs())
                || before.state().isWaiting()
                || after.state().isWaiting()
                || !before.crv().equals(after.crv())
                || !before.priority().equals(after.priority())
                || !before.warnings().equals(after.warnings());
    }

    private void refresh(CellId cell) {
        List.copyOf(state.ccbsRequests().from(cell)).forEach(monitored -> refresh(monitored.id()));
    }

    private void refresh(Tsi user) {
        if (!state.ccbsRequests().by(user).isEmpty()
                || !state.ccbsRequests().on(user).isEmpty()) {
            Stream.concat(state.ccbsRequests().by(user).stream(), state.ccbsRequests().on(user).stream())
                    .map(MonitoredRequest::id)
                    .toList()
                    .forEach(this::refresh);
        }
    }

    private void refresh(CcbsId id) {
        MonitoredRequest monitored = requireNonNull(state.ccbsRequests().find(id));
        save(monitored, monitored);
    }

    private static MonitoredRequest withCall(MonitoredRequest monitored, Call call) {
        Progress progress = switch (call.state()) {
            case QUEUED, PREEMPTING, OFFERED -> Progress.DONE;
            case ALERTING, CONNECTED -> Progress.PRESENTED;
            case RELEASED -> Progress.FAILED;
        };
        Side side = monitored.caller().side();
        return monitored.with(
                Role.CALLER,
                monitored
                        .caller()
                        .with(new Side(
                                side.order(),
                                side.free(),
                                progress,
                                side.since(),
                                side.obstacle(),
                                call.id(),
                                call.release() == null ? null : call.release().cause())));
    }
}
