package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.model.Warning;
import io.swmi.callcontrol.domain.retention.Victim;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Warns victims before they are pre-empted, if the policy asks for that. */
final class PreemptionWarnings {
    /** A victim that is newly chosen when the time is up gets a warning of its own, but a call cannot wait for ever. */
    private static final int ROUNDS_MAX = 3;

    private final MutableState state;

    PreemptionWarnings(MutableState state) {
        this.state = state;
    }

    boolean areDue(Call call, List<Victim> victims) {
        return state.policy().warningSeconds() > 0
                && !call.priority().isEmergency()
                && call.warningsGiven() < ROUNDS_MAX
                && victims.stream().anyMatch(victim -> !victim.isWarnedBy(call.id()));
    }

    /** Warns the victims, and lets the call wait. */
    Call give(Call call, List<Victim> victims) {
        withdraw(call);
        int seconds = state.policy().warningSeconds();
        Instant endsAt = state.deadlineOf(Timer.WARNING);
        for (Victim victim : victims) {
            Call warned = state.calls().get(victim.call().id());
            Warning warning = new Warning(call.id(), victim.isWhole() ? null : victim.cell(), endsAt);
            state.save(warned.withWarnings(Stream.concat(warned.warnings().stream(), Stream.of(warning))
                            .toList())
                    .traced(
                            state.now(),
                            Trace.Event.WARNING,
                            "Warned: call " + call.id() + " will pre-empt it in " + victim.cell() + " in " + seconds
                                    + " s."));
        }
        // A connected group call warns for the cell of a member who has joined it.
        Call waiting = call.state() == CallState.CONNECTED ? call : call.after(CallEvent.WARN_VICTIMS, state.now());
        return state.save(waiting.withDeadline(Timer.WARNING, endsAt)
                .traced(
                        state.now(),
                        Trace.Event.WARNING,
                        "Waits " + seconds + " s while the victims are warned; then the choice is checked again."));
    }

    /** Tells those whom the call has warned that it no longer threatens them. */
    void withdraw(Call call) {
        for (Call warned : state.calls().warnedBy(call.id())) {
            state.save(warned.withWarnings(warned.warnings().stream()
                            .filter(warning -> !warning.by().equals(call.id()))
                            .toList())
                    .traced(state.now(), Trace.Event.WARNING, "The warning from call " + call.id() + " is withdrawn."));
        }
    }
}
