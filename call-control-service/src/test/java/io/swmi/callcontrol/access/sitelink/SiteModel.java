package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Signals;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.simulation.Traffic;
import io.swmi.common.messages.Invariant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What sites believe, from nothing but the messages that they were sent. A simulation compares it with the truth. */
public final class SiteModel {
    private final Map<SiteId, Location> connected = new TreeMap<>();
    private final Map<SiteId, Set<String>> known = new HashMap<>();
    private final Signals signals = new Signals((at, except, message) -> connected.forEach((id, site) -> {
        if (site.hears(at, except)) {
            hear(known.get(id), message);
        }
    }));

    public void onFact(Fact fact) {
        signals.signal(fact);
    }

    public void connect(CallControl control, Site site) {
        connected.put(site.id(), site.location());
        known.put(site.id(), truth(control, site.location()));
    }

    public void disconnect(SiteId site) {
        connected.remove(site);
    }

    public void check(CallControl control) {
        connected.forEach((id, at) -> {
            Set<String> truth = truth(control, at);
            Invariant.check(
                    known.get(id).equals(truth), "a connected site is in step", List.of(id, known.get(id), truth));
        });
    }

    private static Set<String> truth(CallControl control, Location at) {
        Set<String> truth = new HashSet<>();
        new SiteRequests(new Transaction(control, control.state().now()), at)
                .synchronise()
                .forEach(message -> hear(truth, message));
        return truth;
    }

    private static void hear(Set<String> beliefs, Downlink message) {
        if (message instanceof Downlink.Registered registered) {
            beliefs.add(registered.to().toString());
        } else if (message instanceof Downlink.Deregistered gone) {
            beliefs.remove(gone.to().toString());
        } else if (message instanceof Downlink.DCallProceeding call) {
            beliefs.add(call.to() + "#" + call.callIdentifier());
        } else if (message instanceof Downlink.DCallRestore call) {
            beliefs.add(call.to() + "#" + call.callIdentifier());
        } else if (message instanceof Downlink.DSetup call) {
            beliefs.add(call.to() + "#" + call.callIdentifier());
        } else if (message instanceof Downlink.DConnect call && call.called().ssi() > Traffic.USERS) {
            // The caller's wait has become the group's call.
            beliefs.remove(call.to() + "#" + call.callIdentifier());
        } else if (message instanceof Downlink.DRelease call) {
            beliefs.remove(call.to() + "#" + call.callIdentifier());
        }
    }
}
