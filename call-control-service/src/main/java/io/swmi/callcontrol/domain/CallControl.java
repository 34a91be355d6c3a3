package io.swmi.callcontrol.domain;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.isi.Isi;
import io.swmi.callcontrol.domain.isi.OtherSwmis;
import io.swmi.callcontrol.domain.mobility.CellProvisioning;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.mobility.SiteSupervision;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Decision;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.services.ccbs.CcbsService;
import io.swmi.callcontrol.domain.services.emergency.EmergencyService;
import io.swmi.callcontrol.domain.services.forwarding.CallForwarding;
import io.swmi.callcontrol.domain.services.shortdata.ShortDataService;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.GeneralGrants;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * The rules of call control, wired together. They are a function of state, command and time, and only the deciding thread
 * may call them.
 */
public final class CallControl {
    private final MutableState state;
    private final CommandHandlers handlers = new CommandHandlers();
    private final List<SupplementaryService> services = new ArrayList<>();
    private final BasicCall basic;
    private final SiteSupervision sites;
    private final CcbsService ccbs;
    private final Isi isi;

    public CallControl(MutableState state, RandomGenerator random) {
        this.state = state;
        OtherSwmis remote = new OtherSwmis(state);
        basic = new BasicCall(state, random, remote, services);
        Mobility mobility = new Mobility(basic);
        sites = new SiteSupervision(basic, mobility);
        ShortDataService shortData = new ShortDataService(basic, remote);
        ccbs = new CcbsService(basic, remote, random);
        isi = new Isi(basic, mobility, shortData, ccbs);

        services.add(new CallForwarding(basic));
        services.add(new EmergencyService(basic, mobility, random));
        services.add(shortData);
        services.add(ccbs);

        basic.register(handlers);
        mobility.register(handlers);
        new CellProvisioning(basic, mobility).register(handlers);
        sites.register(handlers);
        services.forEach(service -> service.register(handlers));
        isi.register(handlers);
        handlers.on(Command.SetPolicy.class, c -> setPolicy(c.policy()));
        handlers.on(Command.PublishPolicy.class, c -> publishPolicy());
        handlers.on(Command.Publish.class, c -> state.announce(c.topic(), c.message()));
        handlers.on(Command.TakeOver.class, c -> takeOver(c.outage()));
        handlers.answer(Command.ExpireNext.class, c -> expireNext());
    }

    /** The only way to change the state. It returns with the queues served. After an exception the state must be thrown away. */
    public <R> Decision<R> decide(Command<R> command, Instant now) {
        state.advanceTo(now);
        services.forEach(service -> service.before(command));
        int recorded = state.factCount();
        R result = null;
        Refusal refusal = null;
        try {
            result = handlers.handle(command);
        } catch (Refusal refused) {
            Invariant.check(state.factCount() == recorded, "a refusal changes nothing", refused);
            refusal = refused;
        }
        for (SupplementaryService service : services) {
            service.after(command, result);
        }
        isi.after(command, refusal != null);
        followFacts();
        return new Decision<>(result == null ? null : upToDate(result), refusal, state.takeFacts());
    }

    public State state() {
        return state;
    }

    /** When {@link Command.ExpireNext} will have something to do; {@link Instant#MAX} if never. */
    public Instant nextDeadline() {
        Call call = state.calls().nextToExpire();
        Site site = state.nextSiteToExpire();
        MonitoredRequest request = state.ccbsRequests().nextToExpire();
        Trunk trunk = state.trunks().nextToExpire();
        return Collections.min(List.of(
                call == null ? Instant.MAX : call.nextDeadline(),
                site == null ? Instant.MAX : requireNonNull(site.graceEndsAt()),
                request == null ? Instant.MAX : request.deadline(),
                trunk == null ? Instant.MAX : trunk.deadline()));
    }

    Set<Class<?>> handledCommands() {
        return handlers.kinds();
    }

    /** Serves the queues, and shows each fact to the remote side and the services, which may record more. */
    private void followFacts() {
        basic.admission.serveQueues();
        for (Fact fact = state.nextToFollow(); fact != null; fact = state.nextToFollow()) {
            basic.transmitter.follow(fact);
            for (SupplementaryService service : services) {
                service.follow(fact);
            }
            isi.follow(fact);
            basic.admission.serveQueues();
        }
    }

    /** A call in an answer shows all that the decision has done to it. */
    @SuppressWarnings("unchecked") // Each result is replaced by one of its own class.
    private <R> R upToDate(R result) {
        if (result instanceof SetupResult setUp) {
            return (R) new SetupResult(state.latest(setUp.call()), setUp.joined());
        }
        return result instanceof Call call ? (R) state.latest(call) : result;
    }

    private void setPolicy(Policy policy) {
        state.record(new Fact.PolicySet(policy));
        publishPolicy();
        state.cells().keySet().forEach(state::markQueueDirty);
    }

    private void publishPolicy() {
        state.announce(Topic.POLICY, new GeneralGrants(state.policy().crt()));
    }

    private void takeOver(Duration outage) {
        sites.startGraceForAll();
        basic.timers.allowFor(outage);
    }

    private boolean expireNext() {
        Instant due = nextDeadline();
        if (due.isAfter(state.now())) {
            return false;
        }
        Site site = state.nextSiteToExpire();
        MonitoredRequest request = state.ccbsRequests().nextToExpire();
        Trunk trunk = state.trunks().nextToExpire();
        if (trunk != null && due.equals(trunk.deadline())) {
            isi.expire(trunk);
        } else if (site != null && due.equals(site.graceEndsAt())) {
            sites.expire(site);
        } else if (request != null && due.equals(request.deadline())) {
            ccbs.expire(request);
        } else {
            basic.timers.expire(requireNonNull(state.calls().nextToExpire()));
        }
        return true;
    }
}
