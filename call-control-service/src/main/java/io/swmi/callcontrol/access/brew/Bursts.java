package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.domain.model.Call;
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
 * Group calls, of which a station knows only the bursts. It gives its radio the floor by itself and then says so. That is
 * a set-up to the group, which starts a call or demands the floor in the one that runs.
 */
final class Bursts {
    /** A station can end a burst without a word. */
    static final Duration SILENCE_MAX = Duration.ofSeconds(3);

    private static final int OWN_MAX = 4096;

    private final Post post;
    private final TextService texts;

    /** Those of the station's own radios, until it ends them. One that is refused or has lost the floor goes on, unheard. */
    private final Map<UUID, Voice> own = new LinkedHashMap<>();

    /** By call, the burst that the station has been told of or has been given the floor for. */
    private final Map<CallId, Running> running = new HashMap<>();

    private record Running(Voice voice, boolean relayed) {}

    Bursts(Post post, TextService texts) {
        this.post = post;
        this.texts = texts;
    }

    boolean knows(UUID id) {
        return own.containsKey(id);
    }

    boolean areTalking() {
        return !own.isEmpty();
    }

    Optional<Voice> voice(UUID id) {
        return Optional.ofNullable(own.get(id));
    }

    Runnable begin(Transaction transaction, GroupTx message) {
        State state = transaction.state();
        Tsi talker = post.notAnothers(state, message.talker());
        Tsi called = post.tsi(message.group());
        Priority asked = new Priority(message.priority());
        Voice earlier = own.get(message.id());
        if (earlier != null && earlier.radio.equals(talker)) {
            return Post.NOTHING;
        }
        if (own.size() >= OWN_MAX) {
            throw Writer.overloaded();
        }
        if (earlier != null) {
            earlier.cease(transaction);
            own.remove(message.id());
        }
        Profile.Group group = state.group(called);
        Priority priority =
                group != null && group.priority() != null && group.priority().isAbove(asked) ? group.priority() : asked;
        // As a broadcast, a burst to a user is refused and does not ring.
        Call call = texts.placed(transaction.decide(new Command.SetUp(
                new Setup(talker, called, null, priority, texts.nextCrv(talker), Mode.SPEECH, false, group == null),
                post.at())));
        own.put(message.id(), new Voice(message.id(), call.id(), talker, transaction.now()));
        return () -> {
            post.noteIfRefused(call);
            if (call.release() != null) {
                texts.offerCcbs(call);
                idle(message.id(), call.release().cause().code());
            }
        };
    }

    Runnable end(Transaction transaction, UUID id) {
        Voice burst = own.get(id);
        if (burst == null) {
            throw Post.unknownCall(id);
        }
        boolean pressedAgain = !burst.equals(lastOf(burst.call, burst.radio).orElseThrow());
        Call call = transaction.state().calls().find(burst.call);
        if (call != null && !pressedAgain) {
            if (call.state() != CallState.CONNECTED
                    && call.isCalling(burst.radio)
                    && call.calling().isLocal()
                    && !call.priority().isEmergency()) {
                // It has nothing left to say by the time that it would get a channel.
                transaction.decide(new Command.Disconnect(call.id(), burst.radio));
            } else {
                burst.cease(transaction);
            }
        }
        // Only then, since frames that came before the end may still wait for an earlier commit.
        return () -> own.remove(id, burst);
    }

    Runnable care(Transaction transaction) {
        List<Runnable> ends = new ArrayList<>();
        for (Voice burst : own.values()) {
            if (burst.heardAt.plus(SILENCE_MAX).isBefore(transaction.now())) {
                ends.add(end(transaction, burst.id));
            } else {
                burst.showLife(transaction);
            }
        }
        return () -> ends.forEach(Runnable::run);
    }

    /** {@code dialled} if the talker is in the call by a set-up of its own here, which the station does not repeat to the group. */
    void follow(Call call, boolean dialled) {
        if (!call.isGroup()) {
            return;
        }
        Demand talker = call.state() == CallState.CONNECTED
                        && call.heldChannels(post.at().cell()) > 0
                ? call.floor().talker()
                : null;
        Running was = running.get(call.id());
        if (was != null && talker != null && was.voice().radio.equals(talker.user())) {
            return;
        }
        if (was != null) {
            running.remove(call.id());
            int cause = endingOf(call);
            if (was.relayed() || cause != 0) {
                idle(was.voice().id, cause);
            }
        }
        if (talker != null && (dialled || !talker.at().equals(post.at()))) {
            Voice burst = new Voice(post.ids().get(), call.id(), talker.user(), call.setUpAt());
            running.put(call.id(), new Running(burst, true));
            // No name: the first would make FlowStation have all its radios register again.
            post.send(new GroupTx(
                    burst.id,
                    talker.user().ssi(),
                    call.called().tsi().ssi(),
                    call.priority().value(),
                    null));
        } else if (talker != null) {
            // A radio can get the floor when it no longer presses, as from the queue. That burst is silent, and ends
            // so.
            Voice burst = lastOf(call.id(), talker.user())
                    .orElseGet(() -> new Voice(post.ids().get(), call.id(), talker.user(), call.setUpAt()));
            own.put(burst.id, burst);
            running.put(call.id(), new Running(burst, false));
        }
    }

    void hear(SpeechFrame frame) {
        Running burst = running.get(frame.callId());
        if (burst != null && burst.relayed() && burst.voice().radio.equals(frame.talker())) {
            post.send(burst.voice().frame(frame));
        }
    }

    private Optional<Voice> lastOf(CallId call, Tsi radio) {
        return own.values().stream()
                .filter(burst -> burst.call.equals(call) && burst.radio.equals(radio))
                .reduce((earlier, later) -> later);
    }

    private int endingOf(Call call) {
        Leg leg = call.leg(post.at().cell());
        if (call.release() != null) {
            return call.release().cause().code();
        }
        return leg != null && leg.lostTo() != null ? Cause.PRE_EMPTED.code() : 0;
    }

    private void idle(UUID id, int cause) {
        post.send(new Signal(Step.GROUP_IDLE, id, cause));
    }
}
