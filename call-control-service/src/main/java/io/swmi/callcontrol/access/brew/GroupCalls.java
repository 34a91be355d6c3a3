package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * One station's group calls. A station knows only bursts: it grants its radio the floor by itself, and then reports
 * that. The report becomes a set-up to the group, which starts a call or demands the floor in the running one. {@link
 * Station} calls it under its lock.
 */
final class GroupCalls {
    /** A burst without speech for this long has ended: a station does not always report the end. */
    static final Duration SILENCE_MAX = Duration.ofSeconds(3);

    private static final int OWN_MAX = 4096;

    private final StationContext context;
    private final TextCommands texts;

    /**
     * The bursts of the station's own radios, until it ends them. One that lacks the floor stays, and is not relayed.
     */
    private final Map<UUID, Participant> own = new LinkedHashMap<>();

    /** By call, the burst that the station has been told of or has been given the floor for. */
    private final Map<CallId, CurrentBurst> current = new HashMap<>();

    private record CurrentBurst(Participant participant, boolean relayed) {}

    GroupCalls(StationContext context, TextCommands texts) {
        this.context = context;
        this.texts = texts;
    }

    boolean knows(UUID id) {
        return own.containsKey(id);
    }

    boolean needsTick() {
        return !own.isEmpty();
    }

    Optional<Participant> participant(UUID id) {
        return Optional.ofNullable(own.get(id));
    }

    Runnable begin(Transaction transaction, GroupTx message) {
        State state = transaction.state();
        Tsi talker = context.tsi(message.talker());
        Tsi called = context.tsi(message.group());
        Priority asked = new Priority(message.priority());
        Participant earlier = own.get(message.id());
        if (earlier != null && earlier.radio.equals(talker)) {
            return StationContext.NO_FOLLOW_UP;
        }

        Profile.Group group = state.group(called);
        Priority priority =
                group != null && group.priority() != null && group.priority().isAbove(asked) ? group.priority() : asked;
        if (!priority.isEmergency()) {
            context.requireNotElsewhere(state, message.talker());
        }
        // An emergency has space that ordinary bursts cannot take.
        if (own.size() >= (priority.isEmergency() ? 2 * OWN_MAX : OWN_MAX)) {
            throw Writer.overloaded();
        }
        if (earlier != null) {
            earlier.cease(transaction);
            own.remove(message.id());
        }

        // As a broadcast, a burst to a user is refused and does not ring.
        Call call = texts.onSetUp(transaction.decide(new Command.SetUp(
                new Setup(talker, called, null, priority, texts.nextCrv(talker), Mode.SPEECH, false, group == null),
                context.at())));
        own.put(message.id(), new Participant(message.id(), call.id(), talker, transaction.now()));
        return () -> {
            context.traceIfRefused(call);
            if (call.release() != null) {
                texts.offerCcbs(call);
                idle(message.id(), call.release().cause().code());
            }
        };
    }

    Runnable end(Transaction transaction, UUID id) {
        Participant burst = own.get(id);
        if (burst == null) {
            throw StationContext.unknownCall(id);
        }
        boolean pressedAgain =
                !burst.equals(latestBurstOf(burst.call, burst.radio).orElseThrow());
        Call call = transaction.state().calls().find(burst.call);
        if (call != null && !pressedAgain) {
            Caller caller = call.callers().of(burst.radio);
            boolean waits = caller == null
                    ? call.state() != CallState.CONNECTED
                            && call.isCalling(burst.radio)
                            && call.calling().isLocal()
                            && !call.isEmergency()
                    : !caller.isEmergency();
            if (waits) {
                // The burst is over, so the call would have nothing to carry once it got a channel.
                transaction.decide(new Command.Disconnect(call.id(), burst.radio));
            } else {
                burst.cease(transaction);
            }
        }
        // After the commit, since frames that came before the end may still wait for an earlier one.
        return () -> own.remove(id, burst);
    }

    Runnable onTick(Transaction transaction) {
        List<Runnable> ends = new ArrayList<>();
        for (Participant burst : own.values()) {
            if (burst.lastFrameAt.plus(SILENCE_MAX).isBefore(transaction.now())) {
                ends.add(end(transaction, burst.id));
            } else {
                burst.keepAlive(transaction);
            }
        }
        return () -> ends.forEach(Runnable::run);
    }

    /** {@code dialled} if the talker is in the call by a set-up of its own here, which the station does not repeat to the group. */
    void onCallChanged(Call call, boolean dialled) {
        if (!call.isGroup()) {
            return;
        }
        Demand talker = call.state() == CallState.CONNECTED
                        && call.heldChannels(context.at().cell()) > 0
                ? call.floor().talker()
                : null;
        CurrentBurst was = current.get(call.id());
        if (was != null && talker != null && was.participant().radio.equals(talker.user())) {
            return;
        }
        if (was != null) {
            current.remove(call.id());
            int cause = endCause(call);
            if (was.relayed() || cause != 0) {
                idle(was.participant().id, cause);
            }
        }
        if (talker != null && (dialled || !talker.at().equals(context.at()))) {
            Participant burst = new Participant(context.ids().get(), call.id(), talker.user(), call.setUpAt());
            current.put(call.id(), new CurrentBurst(burst, true));
            // No name: the first would make FlowStation have all its radios register again.
            context.send(new GroupTx(
                    burst.id,
                    talker.user().ssi(),
                    call.called().tsi().ssi(),
                    call.priority().value(),
                    null));
        } else if (talker != null) {
            // A radio can get the floor from the queue after its burst has ended. SILENCE_MAX then frees it.
            Participant burst = latestBurstOf(call.id(), talker.user())
                    .orElseGet(() -> new Participant(context.ids().get(), call.id(), talker.user(), call.setUpAt()));
            own.put(burst.id, burst);
            current.put(call.id(), new CurrentBurst(burst, false));
        }
    }

    void sendSpeech(SpeechFrame frame) {
        CurrentBurst burst = current.get(frame.callId());
        if (burst != null && burst.relayed() && burst.participant().radio.equals(frame.talker())) {
            context.send(burst.participant().frame(frame));
        }
    }

    private Optional<Participant> latestBurstOf(CallId call, Tsi radio) {
        return own.values().stream()
                .filter(burst -> burst.call.equals(call) && burst.radio.equals(radio))
                .reduce((earlier, later) -> later);
    }

    private int endCause(Call call) {
        Leg leg = call.leg(context.at().cell());
        if (call.release() != null) {
            return call.release().cause().code();
        }
        return leg != null && leg.lostTo() != null ? Cause.PRE_EMPTED.code() : 0;
    }

    private void idle(UUID id, int cause) {
        context.send(new Signal(Step.GROUP_IDLE, id, cause));
    }
}
