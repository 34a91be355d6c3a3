package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.link.Disconnection;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.services.emergency.EmergencyNumbers;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One station's individual calls, and the calls that its radios have dialled to a number that leads to a group. {@link
 * Station} calls it under its lock.
 */
final class IndividualCalls {
    /** Emergency numbers are short, and a radio without a telephone mode dials them as identities. */
    private static final long SHORT_NUMBER_MAX = 9999;

    private final StationContext context;
    private final TextCommands texts;
    private final Map<UUID, IndividualCall> byId = new HashMap<>();
    private final Map<CallId, List<IndividualCall>> byCall = new HashMap<>();

    IndividualCalls(StationContext context, TextCommands texts) {
        this.context = context;
        this.texts = texts;
    }

    static boolean isShortNumber(long ssi) {
        return ssi <= SHORT_NUMBER_MAX;
    }

    boolean isEmergency(UUID id) {
        IndividualCall leg = byId.get(id);
        return leg != null && leg.emergency;
    }

    Optional<Participant> participant(UUID id) {
        return Optional.ofNullable(byId.get(id)).filter(leg -> !leg.ended).map(leg -> leg.participant);
    }

    boolean hasLeg(CallId call, @Nullable Tsi radio) {
        return of(call).stream().anyMatch(leg -> leg.participant.radio.equals(radio));
    }

    boolean needsTick() {
        return byId.values().stream().anyMatch(leg -> leg.deferred || leg.participant.hasSpoken());
    }

    Runnable onTick(Transaction transaction) {
        Map<IndividualCall, Call> again = new HashMap<>();
        for (IndividualCall leg : byId.values()) {
            leg.participant.keepAlive(transaction);
            Call call = transaction.state().calls().find(leg.participant.call);
            if (leg.deferred && call != null) {
                leg.deferred = false;
                again.put(leg, call);
            }
        }
        return () -> again.forEach((leg, call) -> {
            forget(leg);
            onCallChanged(call);
        });
    }

    Runnable decide(Transaction transaction, Control message) {
        IndividualCall leg = byId.get(message.id());
        if (message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST) {
            return leg == null ? setUp(transaction, setup) : StationContext.NO_FOLLOW_UP;
        }
        Call call = leg == null ? null : transaction.state().calls().find(leg.participant.call);
        if (leg == null || call == null || leg.ended) {
            throw StationContext.unknownCall(message.id());
        }
        Tsi radio = leg.participant.radio;
        if (!context.isRegisteredHere(transaction.state(), radio)) {
            throw Link.notYourRadio(radio);
        }
        boolean ringing = Disconnection.isRinging(call, radio);
        switch (message.step()) {
            case CALL_ALERT -> {
                if (ringing) {
                    transaction.decide(new Command.Alert(call.id(), radio));
                }
            }
            case CONNECT_REQUEST -> {
                Call answered = ringing ? transaction.decide(new Command.Answer(call.id(), radio, null)) : call;
                return () -> {
                    leg.answered = true;
                    onCallChanged(answered);
                };
            }
            case SIMPLEX_GRANTED ->
                transaction.decide(new Command.DemandFloor(
                        call.id(), radio, call.isGroup() ? DemandPriority.of(call.priority()) : DemandPriority.LOW));
            case SIMPLEX_IDLE -> transaction.decide(new Command.CeaseFloor(call.id(), radio));
            default -> {
                return disconnect(transaction, call, leg, (Signal) message);
            }
        }
        return StationContext.NO_FOLLOW_UP;
    }

    void onCallChanged(Call call) {
        if (!call.isGroup() && call.isLive() && !call.state().isWaiting()) {
            Stream.of(call.calling(), call.called())
                    .filter(party -> context.at().equals(party.at()) && !hasLeg(call.id(), party.tsi()))
                    .forEach(party -> keep(IndividualCall.offered(context, call, party.tsi())));
        }
        // The line of PSAPs has taken a radio's emergency into a group's call, of which the station knows no more than
        // bursts.
        call.callers()
                .those(caller -> call.isGroup()
                        && call.isLive()
                        && caller.dialled()
                        && caller.status() == Caller.Status.DEMANDING
                        && context.at().equals(caller.at())
                        && !hasLeg(call.id(), caller.user()))
                .forEach(caller -> keep(IndividualCall.offered(context, call, caller.user())));
        for (IndividualCall leg : List.copyOf(of(call.id()))) {
            if (!leg.onCallChanged(call)) {
                forget(leg);
                if (call.isCalling(leg.participant.radio)) {
                    texts.offerCcbs(call);
                }
            }
        }
    }

    void sendSpeech(SpeechFrame frame) {
        for (IndividualCall leg : of(frame.callId())) {
            if (leg.isConnected() && !leg.participant.radio.equals(frame.talker())) {
                context.send(leg.participant.frame(frame));
            }
        }
    }

    private Runnable setUp(Transaction transaction, Circuit message) {
        State state = transaction.state();
        Tsi caller = context.tsi(message.source());
        Call call = texts.onSetUp(transaction.decide(new Command.SetUp(setup(state, message), context.at())));
        keep(IndividualCall.outgoing(
                context, new Participant(message.id(), call.id(), caller, transaction.now()), message, call));
        return () -> {
            context.traceIfRefused(call);
            onCallChanged(call);
        };
    }

    private Setup setup(State state, Circuit message) {
        Tsi caller = context.tsi(message.source());
        Priority priority = new Priority(message.parameters().priority());
        Tsi called = context.tsi(message.destination());
        String dialled = message.number().isEmpty() ? null : message.number();
        if (dialled == null
                && isShortNumber(called.ssi())
                && state.subscriber(called) == null
                && state.group(called) == null) {
            String number = Integer.toString(called.ssi());
            dialled = EmergencyNumbers.serviceOf(state, number) == null ? null : number;
        }
        boolean named = dialled == null && (called.ssi() != 0 || !priority.isEmergency());
        if (named && !priority.isEmergency()) {
            context.requireNotElsewhere(state, message.source());
        }
        return new Setup(
                caller,
                named ? called : null,
                dialled,
                priority,
                texts.nextCrv(caller),
                message.parameters().mode() == 0 ? Mode.SPEECH : Mode.DATA,
                message.parameters().duplex() != 0,
                false);
    }

    /** A station gives its own cause in a SETUP_REJECT, and its radio's in a CALL_RELEASE. */
    private Runnable disconnect(Transaction transaction, Call call, IndividualCall leg, Signal end) {
        Tsi radio = leg.participant.radio;
        // The station has paged the radio until its timer expired, and the radio has not even begun to ring.
        boolean noResponse = end.value() == Cause.TIMER_EXPIRED.code() && call.state() == CallState.OFFERED;
        int cause = noResponse ? Cause.CALLED_PARTY_NOT_REACHABLE.code() : end.value();
        if (cause == Cause.CONGESTION.code()
                && call.priority().isPreemptive()
                && Disconnection.isRinging(call, radio)) {
            // A station keeps a pre-empted group's channel for its hang time. The ringing timer ends these tries.
            leg.deferred = true;
        } else if (call.isGroup()
                && (!call.isCalling(radio) || call.ownerless())
                && call.callers().of(radio) == null) {
            leg.participant.cease(transaction);
        } else {
            transaction.decide(Disconnection.commandFor(call, radio, cause));
        }
        leg.ended = true;
        return leg.deferred ? StationContext.NO_FOLLOW_UP : () -> forget(leg);
    }

    private List<IndividualCall> of(CallId call) {
        return byCall.getOrDefault(call, List.of());
    }

    private void keep(IndividualCall leg) {
        byId.put(leg.participant.id, leg);
        byCall.computeIfAbsent(leg.participant.call, call -> new ArrayList<>()).add(leg);
    }

    private void forget(IndividualCall leg) {
        byId.remove(leg.participant.id, leg);
        byCall.computeIfPresent(leg.participant.call, (call, legs) -> legs.remove(leg) && legs.isEmpty() ? null : legs);
    }
}
