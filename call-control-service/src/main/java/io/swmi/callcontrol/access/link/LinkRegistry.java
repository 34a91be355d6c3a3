package io.swmi.callcontrol.access.link;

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

/**
 * The open links of all protocols. It tells the rules when a link begins and ends, and gives each link the signals of
 * its cell. Links call it from any thread, and facts arrive on the committing thread.
 */
@Component
public final class LinkRegistry implements FactListener {
    private static final Logger LOG = LoggerFactory.getLogger(LinkRegistry.class);

    private final Writer writer;
    private final Counters<Link.End> ends;
    private final Signals signals = new Signals(this::send);

    /** Each site's current link. It changes in the order of the decisions, so an old link's end cannot undo a login. */
    private final Map<SiteId, Link> current = new ConcurrentHashMap<>();

    /** The links that get signals. A link is added at the commit of its login, so it gets exactly what follows that. */
    private final Map<CellId, List<Link>> byCell = new ConcurrentHashMap<>();

    private final Set<Link> open = ConcurrentHashMap.newKeySet();
    private final Set<Link> toFlush = new HashSet<>();

    LinkRegistry(Writer writer, MeterRegistry meters) {
        this.writer = writer;
        ends = new Counters<>(
                meters, "swmi.site.link.ends", "Site links that ended", "reason", List.of(Link.End.values()));

        Gauge.builder("swmi.site.links", open::size)
                .description("Site links that are open")
                .register(meters);
    }

    public void open(Link link) {
        open.add(link);
        writer.submit(
                new Login(this, link),
                afterLogin -> subscribe(link, afterLogin),
                failure -> link.end(
                        failure instanceof Refusal refusal && refusal.kind() == Refusal.Kind.CONFLICT
                                ? Link.End.REVOKED
                                : Link.End.NOT_ACTIVE));
    }

    /** Whether its login has been decided, and nothing has replaced it since. */
    public boolean isCurrent(Link link) {
        return link.equals(current.get(link.site().id()));
    }

    /** On the deciding thread: refuses a message from a link that has been replaced or revoked meanwhile. */
    public void requireCurrent(Link link, State state) {
        if (!isCurrent(link)
                || !link.site().hasLoginOf(state.sites().get(link.site().id()))) {
            throw Refusal.conflict(
                    "LINK_ENDED",
                    "this link does not speak for site " + link.site().id());
        }
    }

    /** On the committing thread: the message leaves with the rest of this commit's. */
    public void answer(Link link, Downlink message) {
        link.signal(message);
        toFlush.add(link);
    }

    /** On any thread. */
    public List<Link> linksIn(CellId cell) {
        return byCell.getOrDefault(cell, List.of());
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.SiteSet set) {
            byCell.values().stream()
                    .flatMap(List::stream)
                    .filter(link ->
                            link.site().id().equals(set.id()) && !link.site().hasLoginOf(set.site()))
                    .forEach(link -> link.end(Link.End.REVOKED));
        } else if (!byCell.isEmpty()) {
            signals.signal(fact);
            if (fact instanceof Fact.CallChanged changed) {
                onCallChanged(changed.before(), changed.after());
            }
        }
    }

    @Override
    public void onBatchEnd() {
        toFlush.forEach(Link::flush);
        toFlush.clear();
    }

    @Override
    public void onInactive() {
        open.forEach(link -> link.end(Link.End.NOT_ACTIVE));
        current.clear();
        byCell.clear();
    }

    @Scheduled(fixedDelayString = "${swmi.site.ping-interval}")
    void supervise() {
        for (Link link : open) {
            if (link.ping()) {
                link.onTick();
            } else {
                link.end(Link.End.SILENT);
            }
        }
    }

    void ended(Link link, Link.End why) {
        open.remove(link);
        ends.count(why);
        LOG.info("The link to site {} has ended: {}", link.site().id(), why);

        // It fails only if this replica is not active, and the next to become so counts every link as lost.
        writer.submit(new Logout(this, link), this::unsubscribe, failure -> {});
    }

    private record Login(LinkRegistry links, Link link) implements Job<Runnable> {
        @Override
        public Lane lane() {
            return Lane.INTERNAL;
        }

        @Override
        public List<?> senders() {
            return List.of(link.site().id());
        }

        @Override
        public Runnable run(Transaction transaction) {
            Site site = transaction.state().sites().get(link.site().id());
            if (site == null || !link.site().hasLoginOf(site) || link.hasEnded()) {
                throw Refusal.conflict("LINK_ENDED", "the link ended during its login");
            }
            links.current.put(site.id(), link);
            return link.onLogin(transaction);
        }
    }

    private record Logout(LinkRegistry links, Link link) implements Job<Link> {
        @Override
        public Lane lane() {
            return Lane.INTERNAL;
        }

        @Override
        public List<?> senders() {
            return List.of(link.site().id());
        }

        @Override
        public Link run(Transaction transaction) {
            Site site = transaction.state().sites().get(link.site().id());
            if (links.current.remove(link.site().id(), link) && site != null) {
                link.onLogout(transaction);
            }
            return link;
        }
    }

    private void subscribe(Link link, Runnable afterLogin) {
        linksIn(link.site().cell()).stream()
                .filter(other -> other.site().id().equals(link.site().id()))
                .forEach(old -> old.end(Link.End.REPLACED));
        afterLogin.run();
        toFlush.add(link);
        byCell.computeIfAbsent(link.site().cell(), cell -> new CopyOnWriteArrayList<>())
                .add(link);
        LOG.info(
                "Site {} is connected for cell {}",
                link.site().id(),
                link.site().cell());
    }

    private void unsubscribe(Link link) {
        byCell.computeIfPresent(
                link.site().cell(), (cell, inCell) -> inCell.remove(link) && inCell.isEmpty() ? null : inCell);
    }

    private void onCallChanged(@Nullable Call before, Call after) {
        after.legs().forEach(leg -> onCallChanged(leg.cell(), after));
        if (before != null) {
            before.legs().stream()
                    .filter(leg -> after.leg(leg.cell()) == null)
                    .forEach(leg -> onCallChanged(leg.cell(), after));
        }
    }

    private void onCallChanged(CellId cell, Call call) {
        for (Link link : linksIn(cell)) {
            link.onCallChanged(call);
            toFlush.add(link);
        }
    }

    private void send(Location at, @Nullable Location except, Downlink message) {
        for (Link link : linksIn(at.cell())) {
            if (link.site().location().hears(at, except)) {
                answer(link, message);
            }
        }
    }
}
