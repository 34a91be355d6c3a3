package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.sitelink.SiteRequests;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.services.emergency.PsapSelection;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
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

/** A station's individual calls, and those that its radios have dialled and that have turned out to go to a group. */
final class Conversations {
    /** Emergency numbers are short, and a radio without a telephone mode dials them as identities. */
    private static final long SHORT_NUMBER_MAX = 9999;

    private static final List<Cause> STATIONS_CAUSES =
            List.of(Cause.CALLED_PARTY_BUSY, Cause.CALLED_PARTY_NOT_REACHABLE, Cause.CONGESTION);

    private final Post post;
    private final TextService texts;
    private final Map<UUID, Conversation> byId = new HashMap<>();
    private final Map<CallId, List<Conversation>> byCall = new HashMap<>();

    Conversations(Post post, TextService texts) {
        this.post = post;
        this.texts = texts;
    }

    /** As far as can be told without the rules. */
    static boolean mayBeEmergency(Circuit setup) {
        return setup.terms().priority() == Priority.EMERGENCY.value()
                || !setup.number().isEmpty()
                || setup.destination() == 112
                || setup.destination() == 911;
    }

    static boolean isShortNumber(long ssi) {
        return ssi <= SHORT_NUMBER_MAX;
    }

    Optional<Voice> voice(UUID id) {
        return Optional.ofNullable(byId.get(id)).filter(leg -> !leg.ended).map(leg -> leg.voice);
    }

    boolean hasLeg(CallId call, @Nullable Tsi radio) {
        return of(call).stream().anyMatch(leg -> leg.voice.radio.equals(radio));
    }

    boolean needCare() {
        return byId.values().stream().anyMatch(leg -> leg.deferred || leg.voice.hasSpoken());
    }

    Runnable care(Transaction transaction) {
        Map<Conversation, Call> again = new HashMap<>();
        for (Conversation leg : byId.values()) {
            leg.voice.showLife(transaction);
            Call call = transaction.state().calls().find(leg.voice.call);
            if (leg.deferred && call != null) {
                leg.deferred = false;
                again.put(leg, call);
            }
        }
        return () -> again.forEach((leg, call) -> {
            forget(leg);
            follow(call);
        });
    }

    Runnable decide(Transaction transaction, Control message) {
        Conversation leg = byId.get(message.id());
        if (message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST) {
            return leg == null ? setUp(transaction, setup) : Post.NOTHING;
        }
        Call call = leg == null ? null : transaction.state().calls().find(leg.voice.call);
        if (leg == null || call == null || leg.ended) {
            throw Post.unknownCall(message.id());
        }
        Tsi radio = leg.voice.radio;
        if (!post.has(transaction.state(), radio)) {
            throw SiteRequests.notYours(radio);
        }
        boolean ringing = call.state().isRinging() && !call.isGroup() && !call.isCalling(radio);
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
                    follow(answered);
                };
            }
            case SIMPLEX_GRANTED ->
                transaction.decide(new Command.DemandFloor(
                        call.id(), radio, call.isGroup() ? DemandPriority.of(call.priority()) : DemandPriority.LOW));
            case SIMPLEX_IDLE -> transaction.decide(new Command.CeaseFloor(call.id(), radio));
            default -> {
                return hangUp(
                        transaction,
                        call,
                        leg,
                        ringing && message.step() == Step.SETUP_REJECT ? ((Signal) message).value() : 0);
            }
        }
        return Post.NOTHING;
    }

    void follow(Call call) {
        if (!call.isGroup() && call.isLive() && !call.state().isWaiting()) {
            Stream.of(call.calling(), call.called())
                    .filter(party -> post.at().equals(party.at()) && !hasLeg(call.id(), party.tsi()))
                    .forEach(party -> keep(Conversation.offered(post, call, party.tsi())));
        }
        for (Conversation leg : List.copyOf(of(call.id()))) {
            if (!leg.follow(call)) {
                forget(leg);
                if (call.isCalling(leg.voice.radio)) {
                    texts.offerCcbs(call);
                }
            }
        }
    }

    void hear(SpeechFrame frame) {
        for (Conversation leg : of(frame.callId())) {
            if (leg.isConnected() && !leg.voice.radio.equals(frame.talker())) {
                post.send(leg.voice.frame(frame));
            }
        }
    }

    private Runnable setUp(Transaction transaction, Circuit message) {
        State state = transaction.state();
        Tsi caller = post.notAnothers(state, message.source());
        Call call = texts.placed(transaction.decide(new Command.SetUp(setup(state, caller, message), post.at())));
        keep(Conversation.asked(post, new Voice(message.id(), call.id(), caller, transaction.now()), message, call));
        return () -> {
            post.noteIfRefused(call);
            follow(call);
        };
    }

    private Setup setup(State state, Tsi caller, Circuit message) {
        Priority priority = new Priority(message.terms().priority());
        Mode mode = message.terms().mode() == 0 ? Mode.SPEECH : Mode.DATA;
        boolean duplex = message.terms().duplex() != 0;
        Tsi called = post.tsi(message.destination());
        PsapSelection psaps = new PsapSelection(state);
        Crv crv = texts.nextCrv(caller);
        String dialled = message.number().isEmpty() ? null : message.number();
        if (dialled == null
                && isShortNumber(called.ssi())
                && state.subscriber(called) == null
                && state.group(called) == null) {
            String number = Integer.toString(called.ssi());
            dialled = psaps.choose(new Setup(caller, null, number, priority, crv, mode, false, false)) == null
                    ? null
                    : number;
        }
        if (dialled == null && (called.ssi() != 0 || !priority.isEmergency())) {
            return new Setup(caller, called, null, priority, crv, mode, duplex, false);
        }
        // A radio dials a number in duplex, which must not keep it from a PSAP that is a group.
        Setup simplex = new Setup(caller, null, dialled, priority, crv, mode, false, false);
        PsapSelection.Choice choice = psaps.choose(simplex);
        boolean toGroup = choice != null
                && choice.destination() != null
                && state.group(choice.destination().tsi()) != null;
        return toGroup ? simplex : new Setup(caller, null, dialled, priority, crv, mode, duplex, false);
    }

    private Runnable hangUp(Transaction transaction, Call call, Conversation leg, int rejection) {
        Tsi radio = leg.voice.radio;
        Cause cause = STATIONS_CAUSES.stream()
                .filter(each -> each.code() == rejection)
                .findFirst()
                .orElse(null);
        if (cause == Cause.CONGESTION && call.priority().isPreemptive()) {
            // A station keeps a pre-empted group's channel for its hang time. The ringing timer ends these tries.
            leg.deferred = true;
        } else if (cause != null) {
            transaction.decide(new Command.Reject(call.id(), radio, cause));
        } else if (call.isGroup() && !call.isCalling(radio)) {
            leg.voice.cease(transaction);
        } else {
            transaction.decide(new Command.Disconnect(call.id(), radio));
        }
        leg.ended = true;
        return leg.deferred ? Post.NOTHING : () -> forget(leg);
    }

    private List<Conversation> of(CallId call) {
        return byCall.getOrDefault(call, List.of());
    }

    private void keep(Conversation leg) {
        byId.put(leg.voice.id, leg);
        byCall.computeIfAbsent(leg.voice.call, call -> new ArrayList<>()).add(leg);
    }

    private void forget(Conversation leg) {
        byId.remove(leg.voice.id, leg);
        byCall.computeIfPresent(leg.voice.call, (call, legs) -> legs.remove(leg) && legs.isEmpty() ? null : legs);
    }
}
