package io.swmi.callcontrol.domain.services.emergency;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.Leaving;
import io.swmi.callcontrol.domain.basic.RightsWithdrawal;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.PsapLine;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Emergencies of radios: their alarms, the line of PSAPs, and a new call for a caller whose call has ended under it. How basic
 * call treats priority 15 is basic call's own.
 */
public final class EmergencyService implements SupplementaryService {
    private final MutableState state;
    private final SetupProcedure setups;
    private final Leaving leaving;
    private final RightsWithdrawal withdrawal;
    private final Alarms alarms;
    private final EmergencyAttempts attempts;
    private final PsapRouting psaps;

    public EmergencyService(BasicCall basic, Mobility mobility, RandomGenerator random) {
        state = basic.state;
        setups = basic.setups;
        leaving = basic.leaving;
        withdrawal = basic.withdrawal;

        alarms = new Alarms(state, random);
        attempts = new EmergencyAttempts(state, mobility, alarms);
        psaps = new PsapRouting(basic);
    }

    @Override
    public void register(CommandHandlers handlers) {
        handlers.on(Command.UpdateEmergencyRoutes.class, c -> state.storeIfNewer(c.routes()));
        // It registers the radio and raises its alarm, as every attempt does, and nothing more.
        handlers.on(Command.ReportEmergencyDemand.class, c -> {});
        handlers.answer(Command.AcknowledgeAlarm.class, c -> alarms.acknowledge(c.alarm(), c.by()));
        handlers.answer(Command.EndAlarm.class, c -> endEmergency(alarms.end(c.alarm(), c.by()), c.by()));
    }

    @Override
    public void before(Command<?> command) {
        attempts.before(command);
    }

    @Override
    public void after(Command<?> command, @Nullable Object result) {
        attempts.after(result);
    }

    @Override
    public @Nullable SetupResult dial(Setup setup, @Nullable Location origin) {
        return psaps.dial(setup, origin, false);
    }

    @Override
    public @Nullable Call takeOver(Call call, Cause cause, String why) {
        return psaps.goOn(call, cause, why);
    }

    @Override
    public void follow(Fact fact) {
        if (fact instanceof Fact.CallChanged change && change.before() != null) {
            follow(change.before(), change.after());
        }
        psaps.follow(fact);
    }

    private void follow(Call before, Call after) {
        if (!after.isLive()) {
            after.callers()
                    .those(each -> each.isLocal() && each.isEmergency())
                    .forEach(caller -> callAgain(after, caller));
            if (after.isEmergency() && after.calling().isLocal()) {
                followWithAlarm(after.calling().tsi());
            }
            return;
        }
        after.callers()
                .those(each -> each.isLocal()
                        && each.isActiveEmergency()
                        && !before.callers().hasActiveEmergencyOf(each.user()))
                .forEach(caller -> followWithAlarm(caller.user()));
        // What only its emergency allowed a user ends with that.
        before.callers()
                .those(each ->
                        each.isLocal() && each.isEmergency() && !after.callers().hasEmergencyOf(each.user()))
                .forEach(caller -> withdrawal.review(caller.user()));
    }

    private void followWithAlarm(Tsi radio) {
        activeEmergencyOf(radio).ifPresent(call -> alarms.moveTo(radio, call.id()));
    }

    private Optional<Call> activeEmergencyOf(Tsi radio) {
        return state.calls().askedBy(radio).stream()
                .filter(call -> call.callers().hasActiveEmergencyOf(radio))
                .findFirst();
    }

    private Alarm endEmergency(Alarm alarm, String by) {
        Tsi radio = alarm.radio();
        Stream<CallId> listed = state.calls().askedBy(radio).stream()
                .filter(call -> call.callers().hasEmergencyOf(radio))
                .map(Call::id);
        for (CallId id : Stream.concat(listed, Stream.ofNullable(alarm.callId()))
                .distinct()
                .toList()) {
            Call call = state.calls().find(id);
            if (call != null && call.isEmergency()) {
                leaving.endEmergency(call, radio, "the alarm of " + radio + " is ended by " + by);
            }
        }
        return alarm;
    }

    /**
     * The call has ended through no act of the caller's or a dispatcher's: another call has replaced it, or its release has
     * crossed the emergency on a link. The other party to an individual call may end that.
     */
    private void callAgain(Call ended, Caller caller) {
        Tsi user = caller.user();
        Cause cause = requireNonNull(ended.release()).cause();
        boolean interrupted = ended.isGroup()
                ? caller.isActiveEmergency()
                : cause == Cause.PRE_EMPTED || (caller.dialled() && cause == Cause.CALLED_PARTY_NOT_REACHABLE);
        if (!interrupted
                || state.registrations().of(user) == null
                || activeEmergencyOf(user).isPresent()) {
            return;
        }
        PsapLine line = ended.isCalling(user) ? ended.line() : null;
        Tsi called = ended.isGroup() || ended.isCalling(user)
                ? ended.called().tsi()
                : ended.calling().tsi();
        // A PSAP that had answered is sought anew. A group is called again, and the line is not walked from its start.
        boolean redials = line != null && !ended.isGroup();
        Setup setup = new Setup(
                user,
                redials ? null : called,
                line != null && redials ? line.dialled() : null,
                Priority.EMERGENCY,
                null,
                ended.bearer().service().mode(),
                ended.bearer().duplex(),
                false);
        SetupResult placed = redials
                ? psaps.dial(setup, null, true)
                : place(setup, ended, line == null && caller.dialled() ? PsapLine.only(called) : line);
        if (placed != null) {
            alarms.moveTo(user, placed.call().id());
        }
    }

    private SetupResult place(Setup setup, Call ended, @Nullable PsapLine line) {
        Call call = setups.request(setup, setup.called(), Priority.EMERGENCY, null)
                .withLine(line, false)
                .traced(state.now(), Trace.Event.SETUP, "It carries on the emergency from call " + ended.id() + ".");
        // Of another network's group, only a redirection may have told.
        Call again = ended.isGroup() && !call.isGroup()
                ? call.withBearer(call.bearer().to(true, false), true)
                : call;
        return requireNonNullElseGet(setups.checkCaller(again, line != null), () -> setups.place(again, true));
    }
}
