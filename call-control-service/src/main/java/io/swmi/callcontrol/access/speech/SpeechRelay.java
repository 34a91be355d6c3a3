package io.swmi.callcontrol.access.speech;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.access.link.LinkRegistry;
import io.swmi.callcontrol.domain.basic.SpeechPaths;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiSpeech;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.messaging.Broker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.SpeechReceiver;
import io.swmi.common.platform.messaging.SpeechSender;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Relays speech frames between the sites and trunks of a call, on the thread that has read them. It learns of the
 * connected calls on the committing thread, so speech passes neither the writer nor the database.
 */
@Component
public final class SpeechRelay implements FactListener, SmartLifecycle {
    /** What becomes of a frame. One that is passed on counts once for each site and trunk. */
    public enum Outcome {
        SENT,
        LOST,
        REFUSED
    }

    private final Map<CallId, Call> connected = new ConcurrentHashMap<>();
    private final LinkRegistry links;
    private final Mni home;
    private final Counters<Outcome> frames;
    private final Broker ownClients;
    private final SpeechSender toPeers;
    private final SpeechReceiver fromPeers;
    private volatile boolean hasPeers;

    SpeechRelay(LinkRegistry links, Mni home, Broker broker, CloudEvents events, MeterRegistry meters) {
        frames = new Counters<>(
                meters, "swmi.speech.frames", "Frames of speech and DTMF", "outcome", List.of(Outcome.values()));
        this.links = links;
        this.home = home;
        ownClients = broker.copy("call-control-speech-" + home, Map.of());
        toPeers = new SpeechSender(ownClients, broker.name(Topic.SPEECH_OUT), events);
        fromPeers = new SpeechReceiver(
                ownClients,
                broker.name(Topic.SPEECH_IN),
                () -> hasPeers,
                () -> count(Outcome.REFUSED),
                received -> received.forEach(each -> relay(each.frame(), Location.in(CellId.trunkTo(each.from())))));
    }

    public void relay(SpeechFrame frame, Location from) {
        Call call = connected.get(frame.callId());
        List<Location> audience = call == null ? List.of() : SpeechPaths.audience(call, frame, from);
        if (call == null || audience.isEmpty()) {
            count(Outcome.REFUSED);
            return;
        }
        for (Location at : audience) {
            if (at.cell().isTrunk()) {
                count(toPeers.offer(new IsiSpeech(home, at.cell().peer(), frame)) ? Outcome.SENT : Outcome.LOST);
            }
            for (Link link : links.linksIn(at.cell())) {
                if (at.isServedFrom(link.site().location())) {
                    link.sendSpeech(frame, call, link.site().id().equals(from.site()));
                }
            }
        }
    }

    public void count(Outcome outcome) {
        frames.count(outcome);
    }

    @Override
    public void onActive(State state) {
        state.calls().all().values().forEach(this::track);
        hasPeers = !state.trunks().all().isEmpty();
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            track(changed.after());
        } else if (fact instanceof Fact.TrunkSet) {
            hasPeers = true;
        }
    }

    @Override
    public void onInactive() {
        hasPeers = false;
        connected.clear();
    }

    @Override
    public void start() {
        toPeers.start();
        fromPeers.start();
    }

    @Override
    public void stop() {
        fromPeers.stop();
        toPeers.stop();
        ownClients.close();
    }

    @Override
    public boolean isRunning() {
        return toPeers.isRunning();
    }

    private void track(Call call) {
        if (call.state() == CallState.CONNECTED) {
            connected.put(call.id(), call);
        } else if (call.connectedAt() != null) {
            connected.remove(call.id());
        }
    }
}
