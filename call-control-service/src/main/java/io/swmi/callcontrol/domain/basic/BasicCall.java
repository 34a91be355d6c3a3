package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.random.RandomGenerator;

/** The procedures of basic call, wired together. The packages after this one are given it, and take what they need. */
public final class BasicCall {
    public final MutableState state;
    public final CrvRules crvs;
    public final Availability availability;
    public final Participants participants;
    public final ChannelAllocator channels;
    public final FloorControl floors;
    public final CallerControl callers;
    public final ReleaseProcedure releases;

    public final Admission admission;
    public final Routing routing;
    public final GroupCoverage coverage;
    public final Leaving leaving;
    public final Rerouting rerouting;
    public final FloorRequests floorRequests;
    public final SetupProcedure setups;
    public final Handover handover;
    public final RightsWithdrawal withdrawal;
    public final OneTransmitter transmitter;
    public final TimerExpiry timers;

    final RemoteSide remote;
    final List<SupplementaryService> services;
    public final PreemptionPlanner planner;
    final PreemptionWarnings warnings;
    final Queueing queueing;
    final LateEntry lateEntry;
    final OwnCalls ownCalls;
    final Joining joining;

    /** The list of services may be filled afterwards, since they need these procedures. */
    public BasicCall(
            MutableState state, RandomGenerator random, RemoteSide remote, List<SupplementaryService> services) {
        this.state = state;
        this.remote = remote;
        this.services = services;
        crvs = new CrvRules(state);
        planner = new PreemptionPlanner(state);
        availability = new Availability(state);
        participants = new Participants(state);
        channels = new ChannelAllocator(state);
        warnings = new PreemptionWarnings(state);
        // Each of these uses those before it. Admission and OwnCalls also hand a call that they turn away to a later
        // one.
        floors = new FloorControl(this);
        callers = new CallerControl(this);
        releases = new ReleaseProcedure(this);
        queueing = new Queueing(this);
        lateEntry = new LateEntry(this);
        admission = new Admission(this);
        routing = new Routing(this);
        coverage = new GroupCoverage(this);
        leaving = new Leaving(this);
        ownCalls = new OwnCalls(this);
        rerouting = new Rerouting(this);
        joining = new Joining(this);
        floorRequests = new FloorRequests(this);
        setups = new SetupProcedure(this, random);
        handover = new Handover(this);
        withdrawal = new RightsWithdrawal(this);
        transmitter = new OneTransmitter(this);
        timers = new TimerExpiry(this);
    }

    public void register(CommandHandlers handlers) {
        CallActions actions = new CallActions(this);
        handlers.answer(Command.SetUp.class, c -> setups.setUp(c.setup(), c.origin()));
        handlers.answer(Command.Alert.class, c -> actions.alert(call(c), c.by()));
        handlers.answer(Command.Answer.class, c -> actions.answer(call(c), c.by(), c.crv()));
        handlers.answer(Command.Reject.class, c -> actions.reject(call(c), c.by(), c.cause()));
        handlers.answer(Command.RequestCrv.class, c -> actions.requestCrv(call(c), c.by(), c.crv()));
        handlers.answer(Command.DemandFloor.class, c -> floorRequests.demand(call(c), c.by(), c.priority()));
        handlers.answer(Command.CeaseFloor.class, c -> floorRequests.cease(call(c), c.by()));
        handlers.answer(Command.Disconnect.class, c -> actions.disconnect(call(c), c.by()));
        handlers.answer(
                Command.Clear.class,
                c -> releases.releaseWithCallers(call(c), Cause.SWMI_REQUESTED, "the operator clears it"));
        handlers.on(Command.AllowForOutage.class, c -> timers.allowFor(c.outage()));
    }

    private Call call(Command.OnCall command) {
        Call call = state.calls().find(command.call());
        if (call == null) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND, Command.OnCall.NOT_LIVE, null, "there is no live call " + command.call());
        }
        return call;
    }
}
