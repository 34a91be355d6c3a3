package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.transport.LinkContext;
import io.swmi.callcontrol.access.transport.WebSocketLink;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.SpeechFrame;
import jakarta.websocket.Session;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A link in this project's own protocol: its login, and what is sent to the site. {@link SiteLinkReader} reads the
 * other direction. {@link Link} says which threads call it.
 */
final class SiteLink extends WebSocketLink {
    /** A site that has not asked for speech would not know what to do with a binary frame. */
    final boolean hasSpeech;

    private final Set<Integer> emergencies = ConcurrentHashMap.newKeySet();

    SiteLink(Site site, Session session, LinkContext context, boolean hasSpeech) {
        super(site, session, context);
        this.hasSpeech = hasSpeech;
    }

    /** Whether the site has been offered that call as an emergency call. */
    boolean isEmergency(int callIdentifier) {
        return emergencies.contains(callIdentifier);
    }

    @Override
    protected Runnable onLogin(Transaction transaction) {
        transaction.decide(new Command.LinkUp(site().id()));
        List<Downlink> synchronisation = new SiteRequests(transaction, site().location()).synchronise();
        return () -> {
            sendQueue().raiseLimitBy(synchronisation.size());
            synchronisation.forEach(sendQueue()::add);
        };
    }

    @Override
    protected void onLogout(Transaction transaction) {
        transaction.decide(new Command.LinkLost(site().id()));
    }

    @Override
    protected void signal(Downlink message) {
        if (message instanceof Downlink.DSetup setup && setup.priority().isEmergency()) {
            emergencies.add(setup.callIdentifier());
        } else if (message instanceof Downlink.DRelease release) {
            emergencies.remove(release.callIdentifier());
        }
        sendQueue().add(message);
    }

    /** A site repeats its own talker to its own listeners in a group call. */
    @Override
    public void sendSpeech(SpeechFrame frame, Call call, boolean own) {
        if (hasSpeech && !(own && call.isGroup())) {
            sendQueue().addSpeech(SpeechFrameCodec.write(frame));
        }
    }
}
