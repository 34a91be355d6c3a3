package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.SpeechFrame;
import jakarta.websocket.Session;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A link in this project's own protocol, in the direction of the site. */
final class SiteLink extends Link {
    /** A site that has not asked for speech would not know what to do with a binary frame. */
    final boolean hasSpeech;

    private final Set<Integer> emergencies = ConcurrentHashMap.newKeySet();

    SiteLink(Site site, Session session, Links links, boolean hasSpeech) {
        super(site, session, links);
        this.hasSpeech = hasSpeech;
    }

    /** Whether the site has been offered that call as an emergency call. */
    boolean isEmergency(int callIdentifier) {
        return emergencies.contains(callIdentifier);
    }

    @Override
    protected Runnable takeUp(Transaction transaction, Site now) {
        transaction.decide(new Command.LinkUp(now.id()));
        List<Downlink> synchronisation = new SiteRequests(transaction, now.location()).synchronise();
        return () -> {
            outlet.makeRoomFor(synchronisation.size());
            synchronisation.forEach(outlet::add);
        };
    }

    @Override
    protected void giveUp(Transaction transaction, Site now) {
        transaction.decide(new Command.LinkLost(now.id()));
    }

    @Override
    protected void signal(Downlink message) {
        if (message instanceof Downlink.DSetup setup && setup.priority().isEmergency()) {
            emergencies.add(setup.callIdentifier());
        } else if (message instanceof Downlink.DRelease release) {
            emergencies.remove(release.callIdentifier());
        }
        outlet.add(message);
    }

    /** A site repeats its own talker to its own listeners in a group call. */
    @Override
    protected void hear(SpeechFrame frame, Call call, boolean own) {
        if (hasSpeech && !(own && call.isGroup())) {
            outlet.addSpeech(SpeechFrames.write(frame));
        }
    }
}
