package io.swmi.callcontrol.domain.services.emergency;

import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the commands by which a radio asks for help, registers the radio if need be, and raises its alarm. */
final class EmergencyAttempts {
    private final State state;
    private final Mobility mobility;

    private final Alarms alarms;

    /** What the command that is being decided amounts to, as judged before it changed anything. */
    private @Nullable Attempt current;

    private record Attempt(Tsi radio, @Nullable Location origin, Alarm.Trigger trigger) {}

    EmergencyAttempts(State state, Mobility mobility, Alarms alarms) {
        this.state = state;
        this.mobility = mobility;

        this.alarms = alarms;
    }

    /** The site that hears an emergency serves the radio, whether its registration is missing or names another site. */
    void before(Command<?> command) {
        current = attemptIn(command);
        if (current == null || current.origin() == null) {
            return;
        }
        Registration known = state.registrations().of(current.radio());
        if ((known == null || !known.at().isServedFrom(current.origin()))
                && Mobility.registrationRefusal(state, current.radio(), current.origin()) == null) {
            mobility.register(
                    new Registration(current.radio(), current.origin(), known == null ? List.of() : known.groups()));
        }
    }

    void after(@Nullable Object result) {
        if (current == null) {
            return;
        }
        Call call =
                result instanceof SetupResult setUp ? setUp.call() : result instanceof Call changed ? changed : null;
        Registration radio = state.registrations().of(current.radio());
        alarms.raise(
                current.radio(),
                radio == null ? current.origin() : radio.at(),
                call == null ? null : call.id(),
                current.trigger());
    }

    private @Nullable Attempt attemptIn(Command<?> command) {
        if (command instanceof Command.SetUp setUp) {
            Setup setup = setUp.setup();
            boolean emergency = setup.called() == null
                    ? EmergencyNumbers.serviceOf(state, setup.dialled()) != null
                    : setup.priority().isEmergency() && !isDenied(setup.calling());
            return attempt(setup.calling(), setUp.origin(), emergency, Alarm.Trigger.CALL);
        }
        if (command instanceof Command.DemandFloor demand) {
            Call call = state.calls().find(demand.call());
            // A talker repeats its demand as a sign of life.
            boolean repeated = call != null
                    && state.alarms().of(demand.by()) != null
                    && call.callers().hasActiveEmergencyOf(demand.by());
            return attempt(
                    demand.by(),
                    null,
                    demand.priority() == DemandPriority.EMERGENCY && !repeated && !isDenied(demand.by()),
                    Alarm.Trigger.DEMAND);
        }
        if (command instanceof Command.ReportEmergencyDemand demand) {
            return attempt(demand.by(), demand.origin(), !isDenied(demand.by()), Alarm.Trigger.DEMAND);
        }
        if (command instanceof Command.SendMessage send) {
            return attempt(send.message().from(), send.origin(), send.message().isEmergency(), Alarm.Trigger.STATUS);
        }
        return command instanceof Command.Register register
                ? attempt(
                        register.registration().itsi(), register.registration().at(), false, Alarm.Trigger.OTHER)
                : null;
    }

    /** Whatever a disabled radio tries tells where it is. */
    private @Nullable Attempt attempt(Tsi radio, @Nullable Location origin, boolean emergency, Alarm.Trigger trigger) {
        if (emergency) {
            return new Attempt(radio, origin, trigger);
        }
        return state.isDisabled(radio) ? new Attempt(radio, origin, Alarm.Trigger.OTHER) : null;
    }

    /** Its priority 15 is lowered, and so is an ordinary call. */
    private boolean isDenied(Tsi radio) {
        Profile.Subscriber profile = state.subscriber(radio);
        return profile != null && !profile.emergency() && !profile.disabled();
    }
}
