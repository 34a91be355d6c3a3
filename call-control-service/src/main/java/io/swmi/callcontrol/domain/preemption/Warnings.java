package io.swmi.callcontrol.domain.preemption;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.CallTimer;
import io.swmi.callcontrol.domain.call.Trace;
import io.swmi.callcontrol.domain.call.Warning;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallState;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Warns victims before they are pre-empted, if the policy asks for that. */
public final class Warnings {
    /** A victim that is newly chosen when the time is up gets a warning of its own, but a call cannot wait for ever. */
    private static final int ROUNDS_MAX = 3;

    private final State state;

    public Warnings(State state) {
        this.state = state;
    }

    public boolean areDue(Call call, List<Victim> victims) {
        return state.policy().warningSeconds() > 0
                && !call.priority().isEmergency()
                && call.warningsGiven() < ROUNDS_MAX
                && victims.stream().anyMatch(victim -> !victim.isWarnedBy(call.id()));
    }

    /** Warns the victims, and lets the call wait. */
    public Call give(Call call, List<Victim> victims) {
        withdraw(call);
        int seconds = state.policy().warningSeconds();
        Instant endsAt = state.now().plusSeconds(seconds);
        for (Victim victim : victims) {
            Call warned = state.calls().get(victim.call().id());
            Warning warning = new Warning(call.id(), victim.isWhole() ? null : victim.cell(), endsAt);
            state.save(warned.withWarnings(Stream.concat(warned.warnings().stream(), Stream.of(warning))
                            .toList())
                    .noted(
                            state.now(),
                            Trace.Event.WARNING,
                            "Warned: call " + call.id() + " will pre-empt it in " + victim.cell() + " in " + seconds
                                    + " s."));
        }
        return state.save(call.entering(CallState.PREEMPTING, state.now())
                .withDeadline(CallTimer.WARNING, endsAt)
                .noted(
                        state.now(),
                        Trace.Event.WARNING,
                        "Waits " + seconds + " s while the victims are warned; then the choice is checked again."));
    }

    /** Tells those whom the call has warned that it no longer threatens them. */
    public void withdraw(Call call) {
        for (Call warned : state.calls().warnedBy(call.id())) {
            state.save(warned.withWarnings(warned.warnings().stream()
                            .filter(warning -> !warning.by().equals(call.id()))
                            .toList())
                    .noted(state.now(), Trace.Event.WARNING, "The warning from call " + call.id() + " is withdrawn."));
        }
    }
}
