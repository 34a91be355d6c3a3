package io.swmi.callcontrol.access.sitelink;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The open links: tells the rules when one comes and goes, and gives each the signals of its cell. */
@Component
public final class Links implements FactListener {
    private static final Logger LOG = LoggerFactory.getLogger(Links.class);

    final Counters<Speech.Outcome> speechFrames;
    private final Writer writer;
    private final Counters<Link.End> ends;
    private final Signals signals = new Signals(this::send);

    /** Which link speaks for a site. It changes in the order of the decisions, so an old link's end cannot undo a new one. */
    private final Map<SiteId, Link> speaking = new ConcurrentHashMap<>();

    /** Which links listen. A link joins in the order of the commits, so it hears exactly what follows its synchronisation. */
    private final Map<CellId, List<Link>> listening = new ConcurrentHashMap<>();

    private final Set<Link> open = ConcurrentHashMap.newKeySet();
    private final Set<Link> toFlush = new HashSet<>();

    Links(Writer writer, MeterRegistry meters) {
        this.writer = writer;
        ends = new Counters<>(
                meters, "swmi.site.link.ends", "Site links that ended", "reason", List.of(Link.End.values()));
        speechFrames = new Counters<>(
                meters, "swmi.speech.frames", "Frames of speech and DTMF", "outcome", List.of(Speech.Outcome.values()));
        Gauge.builder("swmi.site.links", open::size)
                .description("Site links that are open")
                .register(meters);
    }

    public void open(Link link) {
        open.add(link);
        writer.submit(
                new Login(this, link),
                greeting -> listen(link, greeting),
                failure -> link.end(
                        failure instanceof Refusal refusal && refusal.kind() == Refusal.Kind.CONFLICT
                                ? Link.End.REVOKED
                                : Link.End.NOT_ACTIVE));
    }

    /** Whether its login has been decided, and nothing has replaced it since. */
    public boolean speaks(Link link) {
        return link.equals(speaking.get(link.site.id()));
    }

    /** On the deciding thread: refuses a message from a link that has been replaced or revoked meanwhile. */
    public void requireSpeaking(Link link, State state) {
        if (!speaks(link) || !link.site.hasLoginOf(state.sites().get(link.site.id()))) {
            throw Refusal.conflict("LINK_ENDED", "this link does not speak for site " + link.site.id());
        }
    }

    /** On the committing thread: the message leaves with the rest of this commit's. */
    void answer(Link link, Downlink message) {
        link.signal(message);
        toFlush.add(link);
    }

    /** On any thread. */
    List<Link> in(CellId cell) {
        return listening.getOrDefault(cell, List.of());
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.SiteSet set) {
            listening.values().stream()
                    .flatMap(List::stream)
                    .filter(link -> link.site.id().equals(set.id()) && !link.site.hasLoginOf(set.site()))
                    .forEach(link -> link.end(Link.End.REVOKED));
        } else if (!listening.isEmpty()) {
            signals.signal(fact);
            if (fact instanceof Fact.CallChanged changed) {
                follow(changed.before(), changed.after());
            }
        }
    }

    @Override
    public void onBatchEnd() {
        toFlush.forEach(link -> link.outlet.flush());
        toFlush.clear();
    }

    @Override
    public void onInactive() {
        open.forEach(link -> link.end(Link.End.NOT_ACTIVE));
        speaking.clear();
        listening.clear();
    }

    @Scheduled(fixedDelayString = "${swmi.site.ping-interval}")
    void supervise() {
        open.forEach(Link::ping);
    }

    void ended(Link link, Link.End why) {
        open.remove(link);
        ends.count(why);
        LOG.info("The link to site {} has ended: {}", link.site.id(), why);

        // It fails only if this replica is not active, and the next to become so counts every link as lost.
        writer.submit(new Logout(this, link), this::stopListening, failure -> {});
    }

    private record Login(Links links, Link link) implements Job<Runnable> {
        @Override
        public Lane lane() {
            return Lane.INTERNAL;
        }

        @Override
        public Runnable run(Transaction transaction) {
            Site site = transaction.state().sites().get(link.site.id());
            if (site == null || !link.site.hasLoginOf(site) || link.hasEnded()) {
                throw Refusal.conflict("LINK_ENDED", "the link ended during its login");
            }
            links.speaking.put(site.id(), link);
            return link.takeUp(transaction, site);
        }
    }

    private record Logout(Links links, Link link) implements Job<Link> {
        @Override
        public Lane lane() {
            return Lane.INTERNAL;
        }

        @Override
        public Link run(Transaction transaction) {
            Site site = transaction.state().sites().get(link.site.id());
            if (links.speaking.remove(link.site.id(), link) && site != null) {
                link.giveUp(transaction, site);
            }
            return link;
        }
    }

    private void listen(Link link, Runnable greeting) {
        in(link.site.cell()).stream()
                .filter(other -> other.site.id().equals(link.site.id()))
                .forEach(old -> old.end(Link.End.REPLACED));
        greeting.run();
        toFlush.add(link);
        listening
                .computeIfAbsent(link.site.cell(), cell -> new CopyOnWriteArrayList<>())
                .add(link);
        LOG.info("Site {} is connected for cell {}", link.site.id(), link.site.cell());
    }

    private void stopListening(Link link) {
        listening.computeIfPresent(
                link.site.cell(), (cell, inCell) -> inCell.remove(link) && inCell.isEmpty() ? null : inCell);
    }

    private void follow(@Nullable Call before, Call after) {
        after.legs().forEach(leg -> follow(leg.cell(), after));
        if (before != null) {
            before.legs().stream()
                    .filter(leg -> after.leg(leg.cell()) == null)
                    .forEach(leg -> follow(leg.cell(), after));
        }
    }

    private void follow(CellId cell, Call call) {
        for (Link link : in(cell)) {
            link.follow(call);
            toFlush.add(link);
        }
    }

    private void send(Location at, @Nullable Location except, Downlink message) {
        for (Link link : in(at.cell())) {
            if (link.site.location().hears(at, except)) {
                answer(link, message);
            }
        }
    }
}
