package io.swmi.callcontrol.domain;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.call.Actions;
import io.swmi.callcontrol.domain.call.Admission;
import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Expiries;
import io.swmi.callcontrol.domain.call.Handovers;
import io.swmi.callcontrol.domain.call.Legs;
import io.swmi.callcontrol.domain.call.Participants;
import io.swmi.callcontrol.domain.call.Placed;
import io.swmi.callcontrol.domain.call.Releases;
import io.swmi.callcontrol.domain.call.Routing;
import io.swmi.callcontrol.domain.call.Setup;
import io.swmi.callcontrol.domain.call.Setups;
import io.swmi.callcontrol.domain.ccbs.Completions;
import io.swmi.callcontrol.domain.ccbs.Watch;
import io.swmi.callcontrol.domain.cell.Cells;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Mobility;
import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.callcontrol.domain.cell.Sites;
import io.swmi.callcontrol.domain.floor.FloorRequests;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.isi.Attachments;
import io.swmi.callcontrol.domain.isi.IncomingFlows;
import io.swmi.callcontrol.domain.isi.IncomingSetups;
import io.swmi.callcontrol.domain.isi.Isi;
import io.swmi.callcontrol.domain.isi.OutgoingFlows;
import io.swmi.callcontrol.domain.isi.Sender;
import io.swmi.callcontrol.domain.isi.Supervision;
import io.swmi.callcontrol.domain.isi.Trunk;
import io.swmi.callcontrol.domain.policy.Policy;
import io.swmi.callcontrol.domain.preemption.Planner;
import io.swmi.callcontrol.domain.preemption.Preemptions;
import io.swmi.callcontrol.domain.preemption.Warnings;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.shortdata.ShortMessages;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.GeneralGrants;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.Versioned;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can be asked of the rules, whichever adapter asks. A command either throws a {@link Refusal} and has
 * changed nothing, or returns with the queues served. After any other exception the state must be thrown away.
 */
public final class CallControl {
    private final State state;
    private final Setups setups;
    private final Actions actions;
    private final FloorRequests floor;
    private final Admission admission;
    private final Releases releases;
    private final Expiries expiries;
    private final Mobility mobility;
    private final Cells cells;
    private final Sites sites;
    private final ShortMessages shortMessages;
    private final Completions completions;
    private final Isi isi;

    public CallControl(State state, RandomGenerator random) {
        this.state = state;
        Participants participants = new Participants(state);
        Floors floors = new Floors(state, participants);
        Warnings warnings = new Warnings(state);
        Planner planner = new Planner(state);
        CrvRules crvs = new CrvRules(state);
        Legs legs = new Legs(state);
        releases = new Releases(state, warnings, floors);
        admission = new Admission(state, legs, planner, new Preemptions(state, releases), warnings, floors, releases);
        Routing routing = new Routing(state, planner, releases);
        floor = new FloorRequests(state, participants, floors, crvs, admission);
        setups = new Setups(state, random, crvs, routing, admission, releases, floor);
        actions = new Actions(state, participants, crvs, floors, releases);
        Handovers handovers = new Handovers(state, legs, admission, floors, releases);
        expiries = new Expiries(state, routing, admission, floor, handovers, releases);
        mobility = new Mobility(state, handovers, releases);
        cells = new Cells(state, mobility, releases);
        sites = new Sites(state, mobility, floors);
        Attachments attachments = new Attachments(state, mobility, handovers);
        shortMessages = new ShortMessages(state, attachments);
        completions = new Completions(state, setups, random);
        IncomingFlows flows = new IncomingFlows(state, setups, crvs, floors, floor, handovers, releases);
        IncomingSetups incoming = new IncomingSetups(state, setups, crvs, floors, handovers, releases, attachments);
        isi = new Isi(
                state,
                new Supervision(state, flows, releases, attachments),
                incoming,
                flows,
                attachments,
                mobility,
                shortMessages,
                completions);
        state.onSave(new OutgoingFlows(state, new Sender(state))::onSave);
    }

    public <R> Decision<R> decide(Instant now, Function<CallControl, R> command) {
        state.advanceTo(now);
        R result;
        try {
            result = command.apply(this);
        } catch (Refusal refusal) {
            Invariant.check(state.takeFacts().isEmpty(), "a refusal changes nothing", refusal);
            throw refusal;
        }
        settle();
        return new Decision<>(result, state.takeFacts());
    }

    /**
     * Serves the queues and draws the consequences of what has been decided. Every decision ends with this; a command
     * does it earlier if its answer is to show the effect.
     */
    public void settle() {
        admission.serveQueues();
        for (Fact fact = state.nextToFollow(); fact != null; fact = state.nextToFollow()) {
            isi.follow(fact);
            completions.follow(fact);
            admission.serveQueues();
        }
    }

    /** For reading. */
    public State state() {
        return state;
    }

    public Placed setUp(Setup setup, @Nullable Location origin) {
        Placed placed = setups.setUp(setup, origin);
        return new Placed(settled(placed.call()), placed.joined());
    }

    public Call alert(Call call, Tsi by) {
        return actions.alert(call, by);
    }

    public Call answer(Call call, Tsi by, @Nullable Crv crv) {
        return settled(actions.answer(call, by, crv));
    }

    public Call requestCrv(Call call, Tsi by, @Nullable Crv crv) {
        return settled(actions.requestCrv(call, by, crv));
    }

    public Call demandFloor(Call call, Tsi by, DemandPriority priority) {
        return settled(floor.demand(call, by, priority));
    }

    public Call ceaseFloor(Call call, Tsi by) {
        return floor.cease(call, by);
    }

    public Call release(Call call, Tsi by) {
        return actions.release(call, by);
    }

    public Call turnDown(Call call, Tsi by, Cause cause) {
        return actions.turnDown(call, by, cause);
    }

    public Call clear(Call call) {
        return releases.release(call, Cause.SWMI_REQUESTED, "the operator clears it");
    }

    public int send(ShortMessage message) {
        return shortMessages.send(message);
    }

    public Mobility mobility() {
        return mobility;
    }

    public Completions completions() {
        return completions;
    }

    public Isi isi() {
        return isi;
    }

    public void keep(Versioned copy) {
        state.keepIfNewer(copy);
    }

    public Cells cells() {
        return cells;
    }

    public Sites sites() {
        return sites;
    }

    public void setPolicy(Policy policy) {
        state.record(new Fact.PolicySet(policy));
        announcePolicy();
        state.cells().keySet().forEach(state::stir);
    }

    public void announcePolicy() {
        state.announce(Topic.POLICY, new GeneralGrants(state.policy().crt()));
    }

    /**
     * The first decision after loading: the links of the former owner have gone with it.
     *
     * @param outage for how long no replica has served
     */
    public void takeOver(Duration outage) {
        List.copyOf(state.sites().values()).stream()
                .filter(site -> site.link() != Site.Link.DOWN)
                .forEach(sites::startGrace);
        allowFor(outage);
    }

    public void allowFor(Duration outage) {
        expiries.allowFor(outage);
    }

    /** When {@link #expireNext} will have something to do; {@link Instant#MAX} if never. */
    public Instant nextDeadline() {
        Call call = state.calls().nextToExpire();
        Site site = state.nextSiteToExpire();
        Instant ofCall = call == null ? Instant.MAX : call.nextDeadline();
        Instant ofSite = site == null ? Instant.MAX : requireNonNull(site.graceEndsAt());
        Watch watch = state.watches().nextToExpire();
        Trunk trunk = state.trunks().nextToExpire();
        return Collections.min(List.of(
                ofCall,
                ofSite,
                trunk == null ? Instant.MAX : trunk.deadline(),
                watch == null ? Instant.MAX : watch.deadline()));
    }

    /** Handles the earliest deadline if it has passed, and says whether it had. */
    public boolean expireNext() {
        Instant due = nextDeadline();
        if (due.isAfter(state.now())) {
            return false;
        }
        Site site = state.nextSiteToExpire();
        Watch watch = state.watches().nextToExpire();
        Trunk trunk = state.trunks().nextToExpire();
        if (trunk != null && due.equals(trunk.deadline())) {
            isi.supervision().expire(trunk);
        } else if (site != null && due.equals(site.graceEndsAt())) {
            sites.expire(site);
        } else if (watch != null && due.equals(watch.deadline())) {
            completions.expire(watch);
        } else {
            expiries.expire(requireNonNull(state.calls().nextToExpire()));
        }
        return true;
    }

    private Call settled(Call call) {
        settle();
        return state.latest(call);
    }
}
