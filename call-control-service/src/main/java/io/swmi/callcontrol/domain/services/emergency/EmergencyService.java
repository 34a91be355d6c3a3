package io.swmi.callcontrol.domain.services.emergency;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Sends a call to an emergency number, or at priority 15 with no called party, to the PSAP of the caller's cell. */
public final class EmergencyService implements SupplementaryService {
    private final MutableState state;
    private final SetupProcedure setups;
    private final PsapSelection psaps;

    private final Alarms alarms;
    private final EmergencyAttempts attempts;

    public EmergencyService(BasicCall basic, Mobility mobility, RandomGenerator random) {
        state = basic.state;
        setups = basic.setups;
        psaps = new PsapSelection(state);
        alarms = new Alarms(state, random);
        attempts = new EmergencyAttempts(state, mobility, psaps, alarms);
    }

    @Override
    public void register(CommandHandlers handlers) {
        handlers.on(Command.UpdateEmergencyRoutes.class, c -> state.storeIfNewer(c.routes()));
        handlers.answer(Command.AcknowledgeAlarm.class, c -> alarms.acknowledge(c.alarm(), c.by()));
        handlers.answer(Command.EndAlarm.class, c -> alarms.end(c.alarm(), c.by()));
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
        PsapSelection.Choice choice = psaps.choose(setup);
        if (choice == null) {
            return null;
        }
        EmergencyRoutes.Destination destination = choice.destination();
        Tsi called = destination == null ? null : destination.tsi();
        Call call = setups.request(setup, called, Priority.EMERGENCY, origin);
        SetupResult refused = setups.checkCaller(call, true);
        if (refused != null) {
            return refused;
        }
        SetupResult placed = destination == null
                ? setups.refuse(call, Cause.CALLED_PARTY_NOT_REACHABLE, choice.why())
                : setups.place(call.traced(state.now(), Trace.Event.SETUP, "An emergency call: " + choice.why() + "."));
        state.announce(
                Topic.EMERGENCIES,
                new EmergencyCall(
                        placed.call().id(),
                        setup.calling(),
                        call.calling().cell(),
                        setup.dialled(),
                        choice.service(),
                        destination == null ? null : destination.psap(),
                        called,
                        state.now()));
        return placed;
    }
}
